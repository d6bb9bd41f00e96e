import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const ENTRY = resolve('bundle-entry.js');

/** Bundles and minifies a module's source as an app's build would. `myriapod` is the built package. */
export async function bundle(source) {
  const result = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    plugins: [
      { name: 'entry', resolveId: (id) => (id === ENTRY ? id : null), load: (id) => (id === ENTRY ? source : null) },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: ENTRY, preserveEntrySignatures: 'strict', output: { codeSplitting: false } },
    },
  });
  return result.output[0].code;
}

export const gzippedSize = (content) => gzipSync(content, { level: 9 }).length;
