import { html, render, svg, type TemplateResult } from 'lit-html';
import { drawCentipede, PITCH, type Plate } from '../centipede/draw-centipede.js';
import { wave } from '../centipede/trail.js';

const CRAWL_MS = 2400;
const CRAWL_DISTANCE = 520;

const spell = (text: string, kind: Plate['kind']): Plate[] => [...text].map((letter) => ({ letter, kind }));
const plates = [
  ...spell('/', 'slash'),
  ...spell('posts', 'text'),
  ...spell('/', 'slash'),
  ...spell('{id', 'parameter'),
  ...spell(':int', 'constraint'),
  ...spell('}', 'parameter'),
];
const trail = wave({ x: 104, y: 150, height: 30, length: 470 });

/** A note with a line to a plate, as in a field guide. */
function note(plate: number, y: number, text: string): TemplateResult {
  const spot = trail((plate + 1) * PITCH);
  const side = Math.sign(y - spot.y);
  return svg`
    <path d="M${spot.x} ${spot.y + side * 34}V${y - side * 14}" />
    <text x=${spot.x} y=${y + 5}>${text}</text>`;
}

export const specimen = html`
  <svg class="specimen" viewBox="0 0 780 290" role="img" aria-label="A centipede whose segments spell /posts/{id:int}">
    <g class="specimen-notes">
      ${note(3, 240, 'text')} ${note(8.5, 24, 'a parameter')} ${note(12, 276, 'typed as a number')}
    </g>
    <g class="specimen-body"></g>
  </svg>
`;

/** Walks the centipede to its place, and gives the function that stops it. */
export function crawlIn(page: Element): () => void {
  const body = page.querySelector<HTMLElement>('.specimen-body')!;
  const duration = matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : CRAWL_MS;
  const arrival = performance.now() + duration;
  let frame = 0;

  function step(): void {
    const left = Math.max(0, (arrival - performance.now()) / CRAWL_MS);
    render(drawCentipede(plates, trail, CRAWL_DISTANCE * left ** 2), body);
    if (left > 0) frame = requestAnimationFrame(step);
  }

  step();
  return () => cancelAnimationFrame(frame);
}
