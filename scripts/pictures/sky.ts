import type { Canvas } from './canvas.js';
import { gradient, ramp, type Vector } from './maths.js';
import { fractal, type Random } from './noise.js';

export const starColour = gradient(0xffb878, 0xfff0dc, 0xffffff, 0xc4d8ff, 0x9dbcff);

/** Most stars are faint, and a few are very bright. `crowding` is the chance that one stays at a place. */
export function scatterStars(
  canvas: Canvas,
  random: Random,
  count: number,
  crowding = (_x: number, _y: number) => 1,
): void {
  for (let star = 0; star < count; star++) {
    const [x, y, brightness] = [random(0, canvas.ratio), random(), random() ** 14];
    const colour: Vector = starColour(random());
    if (random() > crowding(x, y)) continue;
    canvas.glow(x, y, 0.00035 + brightness * 0.0003, colour, random(0.05, 0.3) + brightness * 1.5);
    if (brightness > 0.93) canvas.glow(x, y, 0.0022, colour, 0.09);
  }
}

/** How thick a high sheet of cloud is, at a place that far from the middle and that far above the horizon. */
export function highCloud(across: number, up: number, seed: number): number {
  const distance = 1 / (Math.max(0, up) + 0.07);
  const [x, z] = [across * distance * 0.55 + seed, distance * 0.9];
  const drift = fractal(x * 0.8, z * 0.8, 3) * 0.35;
  return ramp(0, 1.1, fractal(x + drift, z + drift, 8, 0.58)) * ramp(0, 0.1, up);
}
