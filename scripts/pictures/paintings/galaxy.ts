import type { Canvas } from '../canvas.js';
import { add, bell, clamp, gradient, ramp, repeat, rgb, scale } from '../maths.js';
import { createRandom, fractal } from '../noise.js';
import { pine } from '../pine.js';
import { scatterStars } from '../sky.js';

const skyColour = gradient(0x060818, 0x0a1028, 0x101c3c, 0x203858, 0x806c68);
const bandColour = gradient(0x4058a8, 0x9080b8, 0xe0a890, 0xffe4c0);
const [NEBULA, LAMP, FAR_HILL] = [rgb(0xff5080), rgb(0xff9840), rgb(0x141c30)];

const TENT = `
  <path d="M-30 0Q-20-30 0-33Q26-31 40-2L8 3z" fill="#d8641c"/>
  <path d="M-30 0Q-20-30 0-33Q8-20 8 3z" fill="#ffb040"/>
  <path d="M-19 1Q-14-17-4-23Q0-12 0 2z" fill="#fff0b8"/>
  <path d="M0-33Q8-20 8 3M0-33Q20-22 26 0M-20-20-44 3M30-18 54 1" fill="none" stroke="#70300c" stroke-width=".5"/>`;

export async function paint(canvas: Canvas): Promise<void> {
  const random = createRandom(3);
  const offBand = (x: number, y: number): number => x - 0.1 - y * 0.42 + (y - 0.5) ** 2 * 0.12;
  function brightness(x: number, y: number): number {
    const off = offBand(x, y);
    const core = bell(y - 0.56, 0.2);
    const clouds = bell(off, 0.085 + core * 0.06) * (0.3 + core * 0.65) * (1 + 0.33 * fractal(x * 13, y * 13, 7, 0.62));
    const lane = bell(off + 0.022 * fractal(y * 7, 2.5, 3), 0.04);
    const dust = ramp(
      0.05,
      1.25,
      fractal(x * 17 + fractal(x * 9, y * 9, 3) * 0.5, y * 12 + 40, 7, 0.64) * 0.62 + lane * 0.85,
    );
    return Math.max(0, clouds * (1 - dust * 0.93) + 0.1 * bell(off, 0.24)) * ramp(0.92, 0.66, y);
  }
  canvas.shade((x, y) => {
    const glow = brightness(x, y);
    const sky = add(skyColour(y * 1.12), bandColour(glow * 1.15), glow ** 1.7 * 0.75);
    return add(sky, NEBULA, 0.3 * glow * ramp(0.6, 1.3, fractal(x * 19 + 9, y * 19, 4)));
  });
  scatterStars(canvas, random, 42_000, (x, y) => (0.13 + brightness(x, y)) * ramp(0.88, 0.6, y));

  const hill = (top: (x: number) => number): string =>
    `<path d="M0 1000${repeat(670, (x) => `L${x} ${top(x)}`)}V1000z"/>`;
  await canvas.draw(
    hill((x) => 815 + 34 * fractal(x / 210 + 3, 1.4, 7)),
    { ink: (_, y) => scale(FAR_HILL, 1 + ramp(0.8, 0.9, y) * 2.5) },
  );
  await canvas.draw(
    hill((x) => 868 + 22 * fractal(x / 190, 7.7, 7)),
    { ink: () => scale(FAR_HILL, 0.5) },
  );

  const meadow = (x: number): number => 905 + x * 0.03 + 5 * fractal(x / 120, 4.2, 5);
  const trees = repeat(22, (index) => {
    const x = index % 2 ? random(-10, 120) : random(520, 680);
    return pine(random, x, meadow(x) + 8, random(50, 90) + Math.abs(x - 320) ** 2 * random(0.0003, 0.0013));
  });
  await canvas.draw(hill(meadow) + trees, {
    ink(x, y) {
      const pool =
        Math.exp(-Math.hypot(x - 0.27, (y - 0.943) * 3.6) * 24) * clamp(0.7 + 0.5 * fractal(x * 220, y * 420, 3));
      return add(scale(FAR_HILL, 0.1), LAMP, pool * 0.7);
    },
  });
  await canvas.draw(`<g transform="translate(275 940)">${TENT}</g>`);
  canvas.glow(0.268, 0.928, 0.035, LAMP, 0.09);
}
