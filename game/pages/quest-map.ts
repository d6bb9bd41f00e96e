import { html } from 'lit-html';
import { COLUMNS, type Level, ROWS, type Sign, signsOf } from '../levels/level.js';
import { QUEST } from '../levels/quest.js';
import { isOpen, levelToPlay, MAX_STARS } from '../storage/progress.js';
import { icon, iconRow } from '../ui/icons.js';
import { paintCanvas } from '../view/art/canvas.js';
import { INK, oval } from '../view/art/pen.js';
import type { Links } from './links.js';

const PIXELS_A_SQUARE = 10;
const DOT_COLOURS: Partial<Record<Sign, string>> = {
  '@': '#a6e844',
  '*': '#ffd23e',
  X: INK,
  S: INK,
  '!': '#d9adff',
  M: '#c3ccdf',
  G: '#ffb8dc',
  H: '#8d5cf6',
  C: '#ffb62e',
};
const OTHER_DOTS = '#5fdcff';

/** A level in miniature: its walls, and a dot for everything else. */
function thumbnail(level: Level): HTMLCanvasElement {
  const canvas = paintCanvas(COLUMNS, ROWS, PIXELS_A_SQUARE, (pen) => {
    for (const [square, sign] of signsOf(level).entries()) {
      const [x, y] = [square % COLUMNS, Math.floor(square / COLUMNS)];
      if (sign === '#') pen.fill(`M${x} ${y}h1v1h-1z`, '#d9c3ae');
      else if (sign !== '.') pen.fill(oval(x + 0.5, y + 0.5, 0.62), DOT_COLOURS[sign] ?? OTHER_DOTS);
    }
  });
  canvas.setAttribute('aria-hidden', 'true');
  return canvas;
}

/** The quest's levels with their stars. Those that are open are links. */
export function questMap(links: Links, stars: number[]) {
  const levels = QUEST.map((level, index) => {
    const [number, won] = [index + 1, stars[index]!];
    const name = html`<span><b>${number}</b> ${level.name}</span>`;
    if (!isOpen(stars, number)) {
      return html`<li class="is-locked">${thumbnail(level)}${name}<span role="img" aria-label="Locked">${icon('lock')}</span></li>`;
    }
    return html`<li class=${number === levelToPlay(stars) ? 'is-next' : ''}>
      <a href=${links.quest(number)}>
        ${thumbnail(level)}${name}<span role="img" aria-label="Stars: ${won}">${iconRow('star', won, MAX_STARS)}</span>
      </a>
    </li>`;
  });
  const total = stars.reduce((sum, won) => sum + won, 0);
  return html`<section class="quest-map">
    <h2>The quest <small>${total} of ${QUEST.length * MAX_STARS} stars</small></h2>
    <ol>${levels}</ol>
  </section>`;
}
