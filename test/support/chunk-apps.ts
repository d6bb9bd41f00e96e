// One small app with a lazy page, as Vite and webpack each give it, and a host that can lose its chunks.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'vite';
import { serve } from './loopback-server.js';

const MAIN = `import { createRouter, lazy } from 'myriapod';
  window.loads = sessionStorage.loads = +(sessionStorage.loads ?? 0) + 1;
  window.router = createRouter({ outlet: document.querySelector('main') });
  router.get('/', () => 'Home');
  router.get('/lazy', lazy(() => import('./lazy.js')));
  router.onError((error) => 'Error: ' + error.message);
  router.start().then(() => (window.started = true));`;

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

const BUNDLERS = {
  async vite(folder) {
    const output = { entryFileNames: 'main.js', chunkFileNames: '[name].js', assetFileNames: '[name][extname]' };
    const rolldownOptions = { input: join(folder, 'main.js'), output };
    await build({ root: folder, configFile: false, logLevel: 'error', build: { outDir: 'out', rolldownOptions } });
  },
  async webpack(folder) {
    const { default: webpack } = await import('webpack');
    const stats = await promisify(webpack)({
      mode: 'none',
      entry: join(folder, 'main.js'),
      experiments: { css: true },
      output: { path: join(folder, 'out'), publicPath: '/', chunkFilename: 'lazy.js', cssChunkFilename: 'lazy.css' },
    });
    if (stats.hasErrors()) throw new Error(stats.toString());
  },
};

/** Gives the built files by path. The lazy page is /lazy.js, with /lazy.css. */
export async function buildChunkApp(bundler) {
  // Inside the checkout, where "myriapod" is the built package.
  mkdirSync('test-results', { recursive: true });
  const folder = resolve(mkdtempSync('test-results/chunks-'));
  writeFileSync(join(folder, 'main.js'), MAIN);
  writeFileSync(join(folder, 'lazy.js'), "import './lazy.css'; export default () => 'Lazy';");
  writeFileSync(join(folder, 'lazy.css'), 'main { color: teal }');
  await BUNDLERS[bundler](folder);
  const files = readdirSync(join(folder, 'out')).map((name) => [`/${name}`, readFileSync(join(folder, 'out', name))]);
  rmSync(folder, { recursive: true });
  return new Map(files);
}

/** `host.lost` names a file that is gone, until the next document if `host.heals`. `host.answersWithHtml` is a careless fallback rule. */
export async function hostChunkApp(files) {
  const host = await serve(({ url, method }, response) => {
    const isPage = !extname(url);
    if (isPage && method === 'GET' && host.heals) host.lost = undefined;
    const file = url === host.lost ? undefined : files.get(url);
    const status = file || isPage || host.answersWithHtml ? 200 : 404;
    response.writeHead(status, {
      'content-type': file ? TYPES[extname(url)] : 'text/html',
      'cache-control': 'no-store',
    });
    response.end(file ?? '<!doctype html><main></main><script type="module" src="/main.js"></script>');
  });
  return host;
}
