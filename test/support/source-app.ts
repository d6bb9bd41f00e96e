import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';

const COMPILERS = {
  svelte: (source, filename) => compile(source, { filename }).js.code,
  vue: (source, id) => compileScript(parse(source).descriptor, { id, inlineTemplate: true }).content,
};

const components = {
  name: 'components',
  setup({ onLoad }) {
    onLoad({ filter: /\.(svelte|vue)$/ }, ({ path }) => ({
      contents: COMPILERS[path.split('.').at(-1)](readFileSync(path, 'utf8'), path),
      loader: 'ts',
    }));
  },
};

export function writeFiles(folder, files) {
  for (const [file, code] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
}

/** Builds an app's files against the built package, into one HTML page. The folder has to be in the checkout. */
export async function buildPage(folder, files) {
  writeFiles(folder, files);
  const { outputFiles } = await build({
    entryPoints: [join(folder, 'src/main.tsx' in files ? 'src/main.tsx' : 'src/main.ts')],
    // Without this, the paths in tsconfig.json would lead to the source.
    tsconfigRaw: {},
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [components],
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  });
  const script = `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`;
  return `<!doctype html><div id="app"></div><script type="module" src="${script}"></script>`;
}
