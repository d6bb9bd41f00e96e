import { mkdirSync, writeFileSync } from 'node:fs';
import { minify } from 'terser';
import { build, type Rolldown } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { packPlugin } from './pack-wordpress-plugin.js';

/** Has Chromium compile the script while it downloads, rather than during the first click. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';
/** A theme's `var URL` replaces the browser's own for every script, but every browser has it under this name too. */
const REAL_URL = 'const URL=webkitURL;';

/** Makes dist/lightbox.js, and the WordPress plugin that carries it. */
export async function buildLightboxScript(): Promise<void> {
  const script = await bundleScript();
  mkdirSync('dist', { recursive: true });
  writeFileSync('dist/lightbox.js', script);
  packPlugin(script);
}

async function bundleScript(): Promise<string> {
  const [bundle] = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: {
      write: false,
      target: 'es2022',
      minify: true,
      cssMinify: true,
      lib: { entry: 'src/lightbox/script.ts', formats: ['es'] },
    },
  })) as Rolldown.RolldownOutput[];
  const { code } = await minify(bundle!.output[0].code, {
    module: true,
    ecma: 2020,
    compress: { passes: 3, pure_getters: true, unsafe_arrows: true },
    // ASCII reads the same in a page of any encoding.
    format: { ascii_only: true, comments: false },
  });
  // The semicolons, and strictness kept inside the function, let caching plugins join it to other scripts.
  return `${COMPILE_HINT}\n/*! Myriapod Lightbox ${manifest.version} | MIT */\n;(()=>{"use strict";${REAL_URL}{${code}}})();\n`;
}
