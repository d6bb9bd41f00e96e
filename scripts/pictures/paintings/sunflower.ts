import type { Canvas } from '../canvas.js';
import { bell, GOLDEN_ANGLE, gradient, ramp, repeat, scale, TURN } from '../maths.js';
import { createRandom, fractal, type Random } from '../noise.js';

const SEEDS = 1300;
const DISC = 240;
const backdrop = gradient(0x081c24, 0x14404c, 0x286068);
const seedColour = gradient(0x788020, 0x586018, 0x38240c, 0x30140a, 0x58240c, 0x984810);
const degrees = (angle: number): number => (angle / TURN) * 360;

const PAINTS = `<defs>
  <linearGradient id="petal"><stop stop-color="#a83c04"/><stop offset=".28" stop-color="#f09408"/><stop offset=".65" stop-color="#ffc41c"/><stop offset="1" stop-color="#ffe060"/></linearGradient>
  <radialGradient id="seed" fx=".62" fy=".4"><stop stop-color="#fff"/><stop offset=".3" stop-color="#aaa"/><stop offset="1" stop-color="#444"/></radialGradient>
</defs>`;

function petal(random: Random, angle: number, length: number): string {
  const [wide, tip] = [random(44, 58), random(-24, 24)];
  const rib = (part: number): string =>
    `${length * 0.3} ${wide * part * 1.05} ${length * 0.7} ${wide * part + tip * 0.3} ${length} ${tip}`;
  const half = (part: number): string => `M0 ${part * 13}C${rib(part)}`;
  const blade = (from: number, to: number): string =>
    `${half(from)}C${length * 0.7} ${wide * to + tip * 0.3} ${length * 0.3} ${wide * to * 1.05} 0 ${to * 13}z`;
  const veins = repeat(
    13,
    (vein) =>
      `<path d="${half((vein - 6 + random(-0.3, 0.3)) / 6.6)}" stroke="${vein % 2 ? '#b05004' : '#fff0a0'}" stroke-width="${random(0.4, 1.1)}"/>`,
  );
  return `<g transform="translate(500 500) rotate(${degrees(angle)}) translate(${DISC - 22} 0)">
    <path d="${blade(-1, 1)}" fill="url(#petal)" stroke="#b86408" stroke-width=".5"/>
    <g fill="#b04800" opacity="${random(0.1, 0.24)}"><path d="${blade(0.3, 0.62)}"/><path d="${blade(-0.4, -0.18)}"/></g>
    <g fill="none" opacity=".3">${veins}</g></g>`;
}

/** Each seed lies one golden angle on from the last, and a little further out. */
const placed = (index: number, shape: string): string =>
  `<g transform="translate(500 500) rotate(${degrees(index * GOLDEN_ANGLE) % 360}) translate(${DISC * (index / SEEDS) ** 0.58} 0) scale(${0.5 + 0.62 * (index / SEEDS) ** 0.3})">${shape}</g>`;

export async function paint(canvas: Canvas): Promise<void> {
  const random = createRandom(7);
  const lamp = (x: number, y: number): number => 1.45 - (x + y) * 0.48;
  canvas.shade((x, y) =>
    backdrop(0.15 + 0.7 * bell(Math.hypot(x - 0.3, y - 0.25), 0.7) + 0.08 * fractal(x * 4, y * 4, 6, 0.6)),
  );

  for (const [ring, length] of [262, 245, 212].entries()) {
    const petals = repeat(21, (index) =>
      petal(random, (((index * 8) % 21) + ring * 0.38 + random(-0.14, 0.14)) * (TURN / 21), length * random(0.9, 1.04)),
    );
    await canvas.draw(`${PAINTS}<g transform="translate(6 10)" opacity=".7">${petals}</g>`, {
      blur: 8,
      ink: () => [0.012, 0.004, 0],
    });
    await canvas.draw(PAINTS + petals, { ink: (x, y, own) => scale(own, lamp(x, y) * (0.62 + ring * 0.19)) });
  }

  await canvas.draw(`<circle cx="503" cy="505" r="${DISC + 14}" fill="#1c0a04"/>`, { blur: 7 });
  await canvas.draw(
    PAINTS + repeat(SEEDS, (index) => placed(SEEDS - index, '<ellipse rx="7" ry="5.6" fill="url(#seed)"/>')),
    {
      ink(x, y, [sheen]) {
        const out = (Math.hypot(x - 0.5, y - 0.5) * 1000) / DISC;
        return scale(seedColour(out), sheen * 5 * lamp(x, y) ** (1 + 1.5 * ramp(0.3, 1, out)));
      },
    },
  );
  // The florets open from the rim inwards.
  const floret = (): string =>
    `<g transform="rotate(${random(0, 72)})">${repeat(5, (lobe) => `<path d="M0 0Q2.5 2.4 5.4 0Q2.5-2.4 0 0" transform="rotate(${lobe * 72})" fill="#f8b420"/>`)}<circle r="1.5" fill="#481c08"/></g>`;
  await canvas.draw(
    repeat(SEEDS, (index) => (index / SEEDS > random(0.66, 0.8) ? placed(index + 1, floret()) : '')),
    {
      ink: (x, y, own) => scale(own, lamp(x, y) * 0.8),
    },
  );
}
