import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { build } from 'vite';
import tsconfig from '../tsconfig.json' with { type: 'json' };
import { buildLightboxScript } from './build-lightbox.js';
import { shortenInternals } from './shorten-internals.js';

const entry = Object.fromEntries(
  Object.entries(tsconfig.compilerOptions.paths).map(([name, [file]]) => [name.split('/')[1] ?? 'index', file!]),
);

rmSync('dist', { recursive: true, force: true });
await build({
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  plugins: [shortenInternals()],
  resolve: { tsconfigPaths: true },
  build: {
    outDir: 'dist/esm',
    target: 'es2022',
    minify: false,
    cssMinify: true,
    lib: { entry, formats: ['es'] },
    rolldownOptions: { external: [/^pixi\.js/], output: { chunkFileNames: 'chunks/[name]-[hash].js' } },
  },
});
execSync('npx tsc --project tsconfig.types.json', { stdio: 'inherit' });
await buildLightboxScript();
