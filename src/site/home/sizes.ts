import { html } from 'lit-html';
import { drawCentipede, PITCH, type Plate } from '../centipede/draw-centipede.js';
import { wave } from '../centipede/trail.js';

/** In kilobytes, gzipped and rounded up. */
const SIZES = { 'the matcher alone': 6, "the router's core": 21, 'the lightbox, with its styles': 32 };

/** The antennae, the head and the last legs take this much beside the plates. */
const ENDS = 220;
const WIDTH = Math.max(...Object.values(SIZES)) * PITCH + ENDS;

const trail = wave({ x: 100, y: 75, height: 4, length: 400 });

export const sizes = Object.entries(SIZES).map(([name, size]) => {
  const plates = Array.from(
    { length: size },
    (_, index): Plate => ({ letter: '', kind: index % 2 ? 'parameter' : 'text' }),
  );
  return html`
    <dt><strong>${size} kB</strong> ${name}</dt>
    <dd><svg viewBox="0 0 ${WIDTH} 150" role="img" aria-label="${size} segments">${drawCentipede(plates, trail)}</svg></dd>
  `;
});
