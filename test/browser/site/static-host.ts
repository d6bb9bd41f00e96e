import { mkdtempSync, readFileSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { build } from 'vite';
import { serve } from '../../support/loopback-server.js';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.avif': 'image/avif',
};

/** Builds the site into a new temporary folder. */
export async function buildSite(options) {
  const outDir = mkdtempSync(join(tmpdir(), 'myriapod-site-'));
  await build({ ...options, logLevel: 'error', build: { outDir, reportCompressedSize: false } });
  return outDir;
}

/** A host with the fallback rule of docs/deploying.md and no HTTP cache. Set `folder` to deploy another build. */
export async function startHost(folder, base = '/') {
  const server = await serve((request, response) => {
    const { pathname } = new URL(request.url, server.url);
    const file = join(host.folder, pathname.slice(base.length));
    const isFile = statSync(file, { throwIfNoEntry: false })?.isFile();
    if (!pathname.startsWith(base) || (!isFile && pathname.startsWith(`${base}assets/`))) {
      return response.writeHead(404).end();
    }
    const served = isFile ? file : join(host.folder, 'index.html');
    const type = TYPES[extname(served)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(readFileSync(served));
  });
  const host = { folder, home: server.url + base, close: server.close };
  return host;
}
