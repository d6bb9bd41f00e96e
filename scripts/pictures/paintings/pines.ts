import type { Canvas } from '../canvas.js';
import { add, bell, gradient, lerp, mix, ramp, repeat, rgb, type Vector } from '../maths.js';
import { createRandom, fractal, noise } from '../noise.js';
import { pine } from '../pine.js';

const SUN = { x: 0.5, y: 0.17 };
const RIDGES = 8;
const [GOLD, NEEDLES] = [rgb(0xffd898), rgb(0x06171a)];
const fogColour = gradient(0xd8c8a8, 0xf8dcac, 0xd8c8a0, 0x90a89c, 0x588080, 0x305058);

export async function paint(canvas: Canvas): Promise<void> {
  const random = createRandom(5);
  const fromSun = (x: number, y: number): number => Math.hypot(x - SUN.x, y - SUN.y);
  function fog(x: number, y: number): Vector {
    const shafts =
      ramp(-0.5, 0.9, fractal(Math.atan2(x - SUN.x, y - SUN.y) * 5, 3.3, 3)) * ramp(0.05, 0.3, fromSun(x, y));
    return add(
      fogColour(y + (SUN.x - x) * 0.15),
      GOLD,
      0.5 * bell(fromSun(x, y), 0.17) + 0.2 * shafts * bell(fromSun(x, y), 0.52) * ramp(0.15, 0.35, y),
    );
  }
  canvas.shade((x, y) => add(fog(x, y), [1, 1, 1], ramp(0.03, 0.026, fromSun(x, y)) + 0.3 * bell(fromSun(x, y), 0.06)));

  for (let ridge = 0; ridge < RIDGES; ridge++) {
    const nearness = ridge / (RIDGES - 1);
    const size = 9 * 37 ** nearness;
    const crest = (x: number): number =>
      0.27 +
      0.8 * nearness ** 1.45 +
      (x - 0.37) * (ridge % 2 ? 0.26 : -0.22) * (0.4 + nearness) +
      0.04 * noise(x * 3.5, ridge * 3.3 + 0.5);
    const hill = `<path d="M0 1000${repeat(77, (step) => `L${step * 10} ${crest(step / 100) * 1000}`)}V1000z"/>`;
    const trees = repeat(Math.round(15_000 / size) - 32, () => {
      const x = random(-20, 770);
      return pine(random, x, crest(x / 1000) * 1000 + size * random(0, 0.6), size * random(0.7, 1.3));
    });
    await canvas.draw(hill + trees, {
      ink(x, y) {
        // Fog pools in the valleys, so each ridge fades towards its foot.
        const depth =
          (y - crest(x) + size / 1300) / (0.09 + nearness * 0.2) + fractal(x * 4 + ridge * 9, y * 12, 5) * 0.25;
        const clear = lerp(0.2, 1, nearness ** 0.55) * (1 - ramp(0, 1.1, depth) * (1 - nearness ** 4) * 0.92);
        return mix(fog(x, y), NEEDLES, clear);
      },
    });
  }

  const bird = (): string =>
    `<path transform="translate(${random(130, 300)} ${random(130, 215)}) rotate(${random(-25, 15)}) scale(${random(0.5, 1)})" d="M-7-2Q-3-4 0 0Q3-5 7-3Q3-3 0 1.600Q-3-2-7-2"/>`;
  await canvas.draw(`<g fill="#4a483c">${repeat(9, bird)}</g>`);
}
