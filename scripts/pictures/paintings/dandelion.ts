import type { Canvas } from '../canvas.js';
import {
  add,
  bell,
  cross,
  GOLDEN_ANGLE,
  gradient,
  ramp,
  repeat,
  rgb,
  scale,
  TURN,
  unit,
  type Vector,
} from '../maths.js';
import { createRandom, fractal, type Random } from '../noise.js';

const HEAD: Vector = [520, 450, 0];
const SEEDS = 210;
/** The seeds in the air: far ones, then near ones. */
const DRIFTS = [
  { count: 7, blur: 2.4, size: 85 },
  { count: 8, blur: 0, size: 135 },
];
const meadowColour = gradient(0x061614, 0x0c2c28, 0x2c4c30, 0x907838, 0xf0b860);
const SUNLIGHT = rgb(0xffc878);

/** A point as SVG writes it, without its depth. */
const svgPoint = ([x, y]: Vector): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

/** A grain, a stalk, and a parasol of hairs that opens around the stalk's direction. */
function seed(random: Random, foot: Vector, direction: Vector, length: number): string {
  const hub = add(foot, direction, length);
  const side = unit(cross(direction, [0.1, 0.2, 1]));
  const front = cross(direction, side);
  const hairs = repeat(30, (hair) => {
    const angle = ((hair + random()) / 30) * TURN;
    const out = scale(add(scale(side, Math.cos(angle)), front, Math.sin(angle)), length * random(0.24, 0.33));
    return `M${svgPoint(hub)}Q${svgPoint(add(add(hub, out, 0.5), direction, length * 0.03))} ${svgPoint(add(add(hub, out), direction, length * random(0.07, 0.15)))}`;
  });
  return `
    <path d="${hairs}" stroke="#fff4dc" stroke-width=".45" opacity=".5"/>
    <path d="M${svgPoint(foot)}L${svgPoint(hub)}" stroke="#e8dcb0" stroke-width=".8" opacity=".55"/>
    <path d="M${svgPoint(foot)}L${svgPoint(add(foot, direction, length * 0.2))}" stroke="#6c401c" stroke-width="${length / 42}"/>
    <path d="M${svgPoint(add(foot, [1, -1, 0]))}L${svgPoint(add(foot, direction, length * 0.25))}" stroke="#d8a058" stroke-width="1.5"/>
    <circle cx="${hub[0]}" cy="${hub[1]}" r="1.5" fill="#fff4dc"/>`;
}

export async function paint(canvas: Canvas): Promise<void> {
  const random = createRandom(9);
  canvas.shade((x, y) =>
    meadowColour(0.16 + 0.8 * bell(Math.hypot(x - 1.55, y + 0.05), 0.75) + 0.09 * fractal(x * 2.2, y * 1.4, 2)),
  );
  // Spots of sunlight, out of focus.
  for (let disc = 0; disc < 26; disc++) {
    const discX = random(0.7, 1.55);
    const discY = random() ** 1.6;
    const radius = random(0.025, 0.065);
    const strength = random(0.01, 0.05);
    canvas.shade((x, y, under) =>
      Math.abs(y - discY) > radius
        ? under
        : add(
            under,
            SUNLIGHT,
            strength * discX ** 2 * (1 - discY) * ramp(radius, radius * 0.85, Math.hypot(x - discX, y - discY)),
          ),
    );
  }
  const blade = (): string =>
    `<path d="M${random(0, 1500)} 1020q${random(-30, 30)} -150 ${random(-90, 130)} ${random(-380, -100)}" stroke-width="${random(4, 13)}"/>`;
  await canvas.draw(`<g fill="none" stroke="#44602c" opacity=".5">${repeat(46, blade)}</g>`, { blur: 11 });

  // The seeds cover a sphere evenly, but for the side that the wind has stripped.
  const directions = Array.from({ length: SEEDS }, (_, index): Vector => {
    const z = (2 * index + 1) / SEEDS - 1;
    const [angle, radius] = [index * GOLDEN_ANGLE + random(-0.05, 0.05), Math.sqrt(1 - z * z)];
    return [Math.cos(angle) * radius, Math.sin(angle) * radius, z];
  }).filter(([x, y]) => x * 0.9 - y * 0.45 < random(0.62, 0.95));
  const seeds = (keep: (z: number) => boolean): string =>
    directions
      .filter(([, , z]) => keep(z))
      .map((way) => seed(random, add(HEAD, way, 36), way, random(222, 240)))
      .join('');

  await canvas.draw(`<g fill="none" opacity=".6">${seeds((z) => z < -0.25)}</g>`, { blur: 1.6 });
  const bracts = repeat(
    9,
    (index) =>
      `<path d="M518 475q${(index - 4) * 15} 5 ${(index - 4) * 12 - 6} ${random(65, 100)}" stroke="#4c5824" stroke-width="6"/>`,
  );
  await canvas.draw(`<g fill="none">
    <path d="M520 460Q490 720 410 1010" stroke="#485c28" stroke-width="17"/>
    <path d="M526 460Q496 720 416 1010" stroke="#b0b058" stroke-width="4"/>
    ${bracts}<circle cx="520" cy="450" r="40" fill="#c8b080"/>${seeds((z) => z >= -0.25)}</g>`);

  for (const { count, blur, size } of DRIFTS) {
    const adrift = repeat(count, (index) => {
      const along = (index + random(0, 0.6)) / count;
      const foot: Vector = [
        830 + along * 560,
        480 - along * 190 + Math.sin(index * 2.4 + size) * (60 + along * 130),
        0,
      ];
      return seed(random, foot, unit([random(0.1, 0.9), -1, random(-0.5, 0.5)]), size * random(0.85, 1.25));
    });
    await canvas.draw(`<g fill="none">${adrift}</g>`, { blur });
  }
}
