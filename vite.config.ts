import { defineConfig } from 'vite';
import { markdown } from './scripts/site/markdown-plugin.js';
import { offline } from './scripts/site/offline-plugin.js';
import { contentSecurityPolicy } from './scripts/site/policy-plugin.js';
import { linkPreviews } from './scripts/site/preview-plugin.js';
import { trimPixi } from './scripts/site/trim-pixi-plugin.js';

export default defineConfig({
  plugins: [markdown(), contentSecurityPolicy(), offline(), linkPreviews(), trimPixi()],
  resolve: { tsconfigPaths: true },
  // The tests have pages too, whose libraries the site does not need.
  optimizeDeps: { entries: 'index.html' },
  worker: { format: 'es' },
  // An inlined asset is a data: URL, which the CSP forbids.
  build: { outDir: 'dist-site', assetsInlineLimit: 0, modulePreload: { polyfill: false } },
});
