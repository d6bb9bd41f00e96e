import type { Canvas } from '../canvas.js';
import { add, bell, gradient, ramp, repeat, rgb, TURN } from '../maths.js';
import { createRandom, fractal, type Random } from '../noise.js';
import { starColour } from '../sky.js';

const POLE = { x: 0.6, y: 0.33 };
/** The sky turns this far in two hours. */
const SWEEP = TURN / 12;
const skyColour = gradient(0x080c28, 0x101c48, 0x20306c, 0x584880, 0xd88060, 0xffc078);
const DUSK = rgb(0xff9050);

function branch(random: Random, x: number, y: number, angle: number, girth: number): string {
  if (girth < 0.3) return '';
  const length = girth ** 0.55 * random(6, 14);
  const [toX, toY] = [x + Math.sin(angle) * length, y - Math.cos(angle) * length];
  const bend = `${(x + toX) / 2 + random(-0.1, 0.1) * length} ${(y + toY) / 2 + random(-0.1, 0.1) * length}`;
  const [side, share] = [Math.sign(random(-1, 1)), random(0.22, 0.48)];
  const fork = (part: number, turn: number): string =>
    branch(random, toX, toY, angle * 0.93 + turn, girth * part ** 0.48);
  return `<path d="M${x} ${y}Q${bend} ${toX} ${toY}" stroke-width="${girth}"/>${fork(1 - share, side * share * 0.85)}${fork(share, -side * random(0.5, 0.95))}`;
}

export async function paint(canvas: Canvas): Promise<void> {
  const random = createRandom(12);
  canvas.shade((x, y) => add(skyColour(y * 1.06), DUSK, 0.2 * bell(x - 0.3, 0.4) * bell(y - 0.9, 0.13)));
  for (let star = 0; star < 2100; star++) {
    const [radius, start, brightness] = [Math.sqrt(random()) * 0.9, random(0, TURN), random() ** 6];
    const colour = starColour(random(-0.2, 1.3));
    for (let angle = start; angle < start + SWEEP; angle += 0.0003 / radius) {
      const [x, y] = [POLE.x + Math.cos(angle) * radius, POLE.y + Math.sin(angle) * radius];
      const fade = ramp(0.92, 0.5, y) * (0.25 + 0.75 * ramp(start + SWEEP, start, angle));
      canvas.glow(x, y, 0.0005 + brightness * 0.0003, colour, (0.022 + brightness * 0.26) * fade);
    }
  }
  canvas.glow(POLE.x + 0.004, POLE.y, 0.0014, starColour(0.3), 2);

  const far = repeat(1001, (x) => `L${x} ${895 + 16 * fractal(x / 240, 2.6, 6)}`);
  await canvas.draw(`<path d="M0 1000${far}V1000z" fill="#4c3458"/>`);
  const ground = (x: number): number => 955 - 75 * bell(x - 300, 330);
  const grass = repeat(2600, () => {
    const x = random(0, 1000);
    return `<path d="M${x} ${ground(x) + 2}q0 -4 ${random(-3, 4)} ${-3 - random() ** 3 * 10}" stroke-width=".6"/>`;
  });
  const hill = `<path d="M0 1000${repeat(101, (step) => `L${step * 10} ${ground(step * 10)}`)}V1000z" fill="#07060f"/>`;
  await canvas.draw(
    `<g fill="none" stroke="#07060f">${hill}${grass}${branch(createRandom(4), 310, 885, 0.03, 27)}</g>`,
  );
}
