import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../support/bundle.js';

const pageOf = (title, content) => `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${title}</title>
  <style>img { max-width: 500px }</style>
  <script src="/router.js" type="module"></script><script src="/lightbox.js" defer></script></head>
  <body><header><img src="/img/banner.jpg" alt="Banner"></header><main><h1>${title}</h1>${content}</main></body></html>`;

const PAGES = {
  'index.html': pageOf('Home', '<a href="/walk.html">The walk</a>'),
  'other.html': pageOf('Another page', '<img src="/img/lake.jpg" alt="Elsewhere">'),
  'walk.html': pageOf(
    'The walk',
    `<p><input aria-label="Note"> <img src="/img/badge.jpg" alt="Badge"></p>
    <p><img src="/img/harbour.jpg" alt="Harbour"></p>
    <p><a href="/img/dunes.jpg"><img src="/img/dunes-small.jpg" alt="Dunes"></a></p>
    <figure><img src="/img/ridge.jpg" alt="Ridge"><figcaption>The ridge</figcaption></figure>
    <details><summary>Out-takes</summary><img src="/img/lake.jpg" alt="Folded"></details>
    <p><a href="/other.html"><img src="/img/portrait.jpg" alt="To another page"></a></p>`,
  ),
};

/** Writes a site of plain pages, whose links are taken over by the router that `routerSource` starts. */
export async function writeRoutedSite(assets, out, routerSource) {
  cpSync(assets, out, { recursive: true });
  writeFileSync(join(out, 'router.js'), await bundle(routerSource));
  for (const [name, html] of Object.entries(PAGES)) writeFileSync(join(out, name), html);
}
