import type { Canvas } from '../canvas.js';
import { gradient, mix, ramp, rgb, scale } from '../maths.js';
import { createRandom, fractal, noise, type Random } from '../noise.js';

const PAPER = rgb(0xf2ecdc);
const blue = gradient(0x3c7cb0, 0x14508c, 0x0c3468, 0x081f48);
const leafColour = gradient(0x88b8d8, 0xd8e8ec, 0xf8f6ec);
/** How many pairs of smaller fronds a frond has, and each of those, and each of those. */
const PAIRS = [27, 15, 5];
/** How long those are, as a part of the frond that bears them. */
const CHILD_LENGTHS = [0.26, 0.145, 0.27];

/** A frond is a curved stalk with smaller fronds along it. The smallest are plain lobes. */
function frond(random: Random, x: number, y: number, angle: number, length: number, curl: number, level = 0): string {
  const pairs = PAIRS[level];
  const step = (reach: number, turn = 0): [number, number] => [
    x + Math.sin(angle + turn) * reach,
    y - Math.cos(angle + turn) * reach,
  ];
  const point = (reach: number, turn = 0): string =>
    step(reach, turn)
      .map((value) => value.toFixed(1))
      .join(' ');
  if (!pairs || length < 6) {
    return `<path d="M${point(0)}C${point(length * 0.6, -0.75)} ${point(length * 1.1, -0.2)} ${point(length)}C${point(length * 1.1, 0.2)} ${point(length * 0.6, 0.75)} ${point(0)}"/>`;
  }
  let shapes = '';
  const isMain = level === 0;
  // The main stalk is bare for its first five steps.
  for (let node = isMain ? -5 : 0; node < pairs * 2; node++) {
    const along = Math.max(0, node) / (pairs * 2);
    const reach = (length / pairs / 2) * (1.55 - along * 1.15);
    shapes += `<path d="M${point(0)}L${point(reach)}" stroke="#fff" stroke-width="${(length / 170) * (1.1 - along) + 0.25}"/>`;
    [x, y] = step(reach);
    angle += (curl / pairs) * (0.25 + along * 0.6);
    if (node < 0) continue;
    const side = node % 2 ? 1 : -1;
    const taper = isMain ? (1.02 - along) ** 0.95 * (0.72 + 0.5 * ramp(0, 0.25, along)) : (1.04 - along) ** 0.7;
    const size = length * CHILD_LENGTHS[level]! * taper * random(0.93, 1.07);
    shapes += frond(
      random,
      x,
      y,
      angle + side * (1.35 - along * 0.45 + random(-0.05, 0.05)),
      size,
      -side * random(0.1, 0.6),
      level + 1,
    );
  }
  return shapes;
}

export async function paint(canvas: Canvas): Promise<void> {
  const random = createRandom(2);
  canvas.shade((x, y) => {
    // The edge of the blue shows the bristles of the brush that spread it.
    const inside = Math.min(
      0.335 - Math.abs(x - 0.375) + 0.013 * fractal(x * 5, y * 45, 5, 0.75) + 0.006 * noise(y * 7, x),
      0.462 - Math.abs(y - 0.5) + 0.005 * fractal(x * 6, y * 60, 5, 0.7),
    );
    const depth =
      0.25 + ramp(0, 0.06, inside) * 0.33 + 0.13 * fractal(x * 3, y * 4, 5) + 0.04 * fractal(x * 5, y * 130, 2);
    return scale(mix(PAPER, blue(depth), ramp(-0.004, 0.002, inside)), 1 + 0.03 * noise(x * 420, y * 420));
  });
  await canvas.draw(
    `<g opacity=".16">${frond(random, 400, 930, 0.32, 470, 0.3)}${frond(random, 330, 935, -0.3, 400, -0.45)}</g>`,
    {
      blur: 1.3,
      ink: () => leafColour(0.1),
    },
  );
  const main = frond(random, 372, 945, -0.17, 760, 0.62);
  await canvas.draw(`<g opacity=".2">${main}</g>`, { blur: 4, ink: () => leafColour(0) });
  await canvas.draw(main, { ink: (x, y) => leafColour(0.62 + 0.33 * fractal(x * 11, y * 11, 5, 0.6)) });
}
