import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** Bundles and minifies a module's source as an app's build would. `myriapod` is the built package. */
export async function bundle(source, external = [], mode = 'production') {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: process.cwd() },
    // Without this, the paths in tsconfig.json would lead to the source.
    tsconfigRaw: {},
    external,
    define: {
      'process.env.NODE_ENV': JSON.stringify(mode),
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    // The package says that only its scripts have side effects, and that would go for a test's own files too.
    ignoreAnnotations: mode !== 'production',
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

export const gzippedSize = (content) => gzipSync(content, { level: 9 }).length;

/** What a React app with forms imports. */
export const REACT_APP = `export { createRouter, layout, lazy, path } from "myriapod";
  export { forms, submit } from "myriapod/forms"; export * from "myriapod/react"`;
