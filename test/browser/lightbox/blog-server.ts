import { readFileSync } from 'node:fs';
import { serve } from '../../support/loopback-server.js';
import { makeJpeg } from '../../support/pictures.js';

const FILES = {
  '/lightbox.js': 'dist/lightbox.js',
  '/teal.webm': 'test/browser/lightbox/teal.webm',
  '/lightbox2.js': 'node_modules/lightbox2/dist/js/lightbox-plus-jquery.js',
  '/lightbox2.css': 'node_modules/lightbox2/dist/css/lightbox.css',
};
const TYPES = { js: 'text/javascript', css: 'text/css', svg: 'image/svg+xml', webm: 'video/webm' };

/**
 * Serves the pages that a test puts in `pages`, the built lightbox, and any picture under /img/.
 * A picture is 1500 × 1000 unless its name has a size, as in `a-300x200.jpg`. One whose path is in `missing` is a
 * 404, and one in `held` is not sent until `release()`.
 */
export async function startBlog() {
  const waiting = [];
  const blog = { pages: {}, headers: {}, missing: [], held: [], requests: [], requestHeaders: [] };

  async function bodyFor(path) {
    if (blog.missing.includes(path)) return;
    if (path in blog.pages) return blog.pages[path];
    if (FILES[path]) return readFileSync(FILES[path]);
    if (path.startsWith('/esm/')) return readFileSync(`dist${path}`);
    if (!path.startsWith('/img/')) return;
    const [, width = 1500, height = 1000] = /(\d+)x(\d+)(?!.*\dx\d)/.exec(path) ?? [];
    return makeJpeg(path[5], Number(width), Number(height), path.includes('turned') ? 6 : 1);
  }

  const server = await serve(async (request, response) => {
    const path = decodeURIComponent(request.url.split('?')[0]);
    if (path !== '/favicon.ico') blog.requests.push(path);
    blog.requestHeaders.push({ path, ...request.headers });
    if (blog.held.includes(path)) await new Promise((resolve) => waiting.push(resolve));
    const body = await bodyFor(path);
    const type = TYPES[path.split('.').at(-1)] ?? (path.startsWith('/img/') ? 'image/jpeg' : 'text/html;charset=utf-8');
    const caching = path.startsWith('/img/') ? 'max-age=3600' : 'no-cache';
    response.writeHead(body ? 200 : 404, { 'content-type': type, 'cache-control': caching, ...blog.headers }).end(body);
  });

  return Object.assign(blog, server, {
    release() {
      blog.held = [];
      for (const resolve of waiting.splice(0)) resolve();
    },
  });
}
