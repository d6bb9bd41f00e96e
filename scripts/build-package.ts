import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { buildLightboxScript } from './build-lightbox.js';

/** `exports` in package.json is the one list of entries. Each is built from the file of its name in src/entries. */
const names = Object.values(manifest.exports).flatMap((target) =>
  typeof target === 'string' ? [] : basename(target.default, '.js'),
);
const entry = Object.fromEntries(names.map((name) => [name, `src/entries/${name}.ts`]));

rmSync('dist', { recursive: true, force: true });
await build({
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  resolve: { tsconfigPaths: true },
  build: {
    outDir: 'dist/esm',
    target: 'es2022',
    minify: false,
    sourcemap: true,
    cssMinify: true,
    lib: { entry, formats: ['es'] },
    rolldownOptions: { external: [/^pixi\.js/, 'react', 'vue'], output: { chunkFileNames: 'chunks/[name]-[hash].js' } },
  },
});
execSync('npx tsc --project tsconfig.types.json', { stdio: 'inherit' });
await buildLightboxScript();
