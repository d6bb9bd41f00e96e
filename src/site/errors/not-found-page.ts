import { html } from 'lit-html';
import type { Context, View } from 'myriapod';
import { drawCentipede, PITCH, type Plate } from '../centipede/draw-centipede.js';
import { wave } from '../centipede/trail.js';
import { viewOf } from '../page.js';
import { siteUrl } from '../router.js';

const MOST_PLATES = 15;

/** The start of a path, a letter to a plate. Its last segment is the one that is missing. */
function platesOf(path: string): Plate[] {
  const letters = [...path];
  if (letters.length > MOST_PLATES) letters.splice(MOST_PLATES - 1, letters.length, '…');
  // A trailing slash belongs to the last segment.
  const lastSlash = letters.lastIndexOf('/', -2);
  return letters.map((letter, index) => {
    if (index > lastSlash) return { letter, kind: 'missing' };
    return { letter, kind: letter === '/' ? 'slash' : 'text' };
  });
}

function readable(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

export function notFoundPage({ url }: Pick<Context, 'url'>): View {
  const path = readable(url.pathname.slice(siteUrl('/').length - 1));
  const plates = platesOf(path);
  const trail = wave({ x: 420 - (plates.length * PITCH) / 2, y: 100, height: 22, length: 480 });
  const page = html`
    <div class="page mishap">
      <svg viewBox="0 0 860 200" aria-hidden="true">${drawCentipede(plates, trail)}</svg>
      <p class="eyebrow">404</p>
      <h1>No such page</h1>
      <p class="lede">A segment is missing: nothing lives at <code>${path}</code></p>
      <p class="button-row">
        <a class="button primary" href=${siteUrl('/')}>Go to the home page</a>
        <a class="button" href=${siteUrl('/docs')}>Browse the docs</a>
      </p>
    </div>
  `;
  return viewOf(page);
}
