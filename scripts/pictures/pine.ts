import { repeat } from './maths.js';
import type { Random } from './noise.js';

/** The outline of a conifer that stands at a point: a trunk, and drooping boughs with hanging twigs. */
export function pine(random: Random, x: number, y: number, size: number): string {
  const boughs = Math.round(14 + size / 4);
  const lean = random(-0.025, 0.025);
  const spread = random(0.15, 0.22);
  const point = (across: number, up: number): string =>
    `${(x + (across + lean * up) * size).toFixed(2)} ${(y - up * size).toFixed(2)}`;

  function bough(index: number): string {
    const up = 0.985 - (0.92 * (index + random())) / boughs;
    const reach = (index % 2 ? 1 : -1) * spread * (1.02 - up) ** 0.85 * random(0.45, 1.15);
    const droop = Math.abs(reach) * random(0.15, 0.55);
    const twigs = Math.round(2 + (Math.abs(reach) * size) / 1.3);
    const underside = repeat(twigs, (twig) => {
      const along = 1 - (twig + 1) / twigs;
      const hang = Math.abs(reach) * (twig % 2 ? 0.07 : random(0.15, 0.42)) * (1.1 - along * 0.8) + 0.4 / size;
      return `L${point(reach * along, up - droop * Math.sin(along * 1.9) - hang)}`;
    });
    return `<path d="M${point(0, up)}Q${point(reach * 0.6, up - droop * 1.1)} ${point(reach, up - droop * 0.9)}${underside}z"/>`;
  }

  return `<path d="M${point(-0.012, -0.1)}L${point(0, 1.02)}L${point(0.012, -0.1)}z"/>${repeat(boughs, bough)}`;
}
