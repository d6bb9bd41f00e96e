import type { Canvas } from '../canvas.js';
import {
  add,
  bell,
  clamp,
  dot,
  fraction,
  gradient,
  mix,
  ramp,
  repeat,
  rgb,
  scale,
  TURN,
  unit,
  type Vector,
} from '../maths.js';
import { createRandom, fractal, noise } from '../noise.js';

const CENTRE = { x: 0.63, y: 0.53 };
/** How far the coil grows in one turn, and the angles of its two ends. */
const GROWTH = 0.125;
const [TAIL, HEAD] = [1.6, 19.42];
const GIRTH = 0.06;
/** The lengths of one ring of the body, and of the head. */
const RING = 0.031;
const HEAD_LENGTH = 0.062;
const lamp = unit([-0.5, -0.6, 0.65]);
const glint = unit(add(lamp, [0, 0, 1]));
const [PAPER, SHADOW] = [rgb(0xeee2c8), rgb(0x382010)];
const ringColour = gradient(0x140a0a, 0x20100e, 0x301210, 0xa82414, 0xe86828);

/** The last part of the body swings clear of the coil. */
const radiusAt = (angle: number): number => (GROWTH * angle) / TURN + 0.06 * ramp(HEAD - 2, HEAD + 0.1, angle);
const lengthAt = (angle: number): number => (GROWTH * angle * angle) / TURN / 2 + angle * 0.02;

function girthAt(angle: number): number {
  const fromEnd = Math.min((lengthAt(angle) - lengthAt(TAIL)) * 1.3, lengthAt(HEAD) - lengthAt(angle));
  return GIRTH * (0.72 + 0.28 * ramp(TAIL, 7, angle)) * Math.sqrt(1 - (1 - clamp(fromEnd / GIRTH)) ** 2);
}

/** A point beside the body's middle line, in SVG's units. */
function beside(angle: number, offset: number): string {
  const radius = radiusAt(angle) + offset;
  return `${(CENTRE.x + Math.cos(angle) * radius) * 1000} ${(CENTRE.y + Math.sin(angle) * radius) * 1000}`;
}

function shellColour(x: number, y: number, angle: number, across: number): Vector {
  const fromFront = lengthAt(HEAD) - lengthAt(angle);
  const isHead = fromFront < HEAD_LENGTH;
  const ring = isHead ? 0.3 : fraction((fromFront - HEAD_LENGTH) / RING + across * across * 0.22);
  const up = Math.sqrt(Math.max(0, 1 - across * across));
  const tilt = isHead ? (1 - fromFront / HEAD_LENGTH) * 1.1 : 0.3 - ring * 0.35 - ramp(0.8, 1, ring) * 0.7;
  const [cos, sin, pits] = [Math.cos(angle), Math.sin(angle), noise(x * 520, y * 520) * 0.025];
  const normal = unit([cos * across - sin * tilt + pits, sin * across + cos * tilt + pits, up]);
  const base = scale(ringColour(isHead ? 0.72 : ring + 0.05 * noise(x * 90, y * 90)), 0.2 + 0.8 * ramp(0, 0.14, ring));
  const shine = clamp(dot(normal, glint));
  const lit = scale(base, (0.25 + 1.3 * clamp(dot(normal, lamp))) * (0.35 + 0.65 * up));
  return add(
    add(lit, [1, 0.95, 0.9], (shine ** 110 * 0.75 + shine ** 14 * 0.035) * ramp(0, 0.14, ring)),
    PAPER,
    (1 - up) ** 3 * 0.06,
  );
}

export async function paint(canvas: Canvas): Promise<void> {
  const random = createRandom(11);
  canvas.shade((x, y) =>
    scale(PAPER, 0.6 + 0.45 * bell(Math.hypot(x - 0.45, y - 0.3), 0.95) + 0.016 * fractal(x * 9, y * 9, 7, 0.8)),
  );

  const legs = repeat(104, (index) => {
    const angle = HEAD - 0.2 - index * 0.0405 * (1 + index / 260);
    const swing = Math.sin(index * 0.52) * 0.05 + random(-0.004, 0.004);
    const out = GIRTH + 0.04 * ramp(112, 70, index);
    const leg = (side: number): string =>
      `<path d="M${beside(angle, 0)}L${beside(angle + swing * 0.4, side * (out - 0.02))}" stroke-width="6"/>
       <path d="M${beside(angle + swing * 0.4, side * (out - 0.02))}Q${beside(angle + swing * 0.7, side * out)} ${beside(angle + swing - 0.012, side * (out + 0.008))}" stroke-width="3.4"/>`;
    return leg(1) + leg(-1);
  });
  const feeler = (side: number): string => {
    const path = `M${beside(HEAD - 0.05, side * 0.02)}Q${beside(HEAD + 0.07, side * 0.03)} ${beside(HEAD + 0.1, side * 0.085)}`;
    return `<path d="${path}" stroke-width="5"/><path d="${path}" stroke-width="9" stroke-dasharray="4 11"/>`;
  };
  const limbs = legs + feeler(1) + feeler(-1);
  const spine = `<path d="M${repeat(300, (step) => ` ${beside(TAIL + ((HEAD - TAIL - 0.13) * step) / 299, 0)}`)}" stroke-width="${GIRTH * 2000}" stroke-linejoin="round"/>`;
  const shadows = [
    { shift: 24, blur: 20, shapes: spine },
    { shift: 7, blur: 6, shapes: spine },
    { shift: 5, blur: 2.5, shapes: limbs },
  ];
  for (const { shift, blur, shapes } of shadows) {
    await canvas.draw(
      `<g fill="none" stroke="#000" opacity=".72" transform="translate(${shift} ${shift * 1.2})">${shapes}</g>`,
      { blur, ink: () => SHADOW },
    );
  }
  await canvas.draw(
    `<g fill="none"><g stroke="#8c3410">${limbs}</g><g stroke="#e0882c" transform="translate(-.7 -.9)">${limbs}</g></g>`,
  );

  canvas.shade((x, y, under) => {
    const radius = Math.hypot(x - CENTRE.x, y - CENTRE.y);
    let colour = under;
    for (let angle = Math.atan2(y - CENTRE.y, x - CENTRE.x); angle < HEAD; angle += TURN) {
      const [girth, offset] = [girthAt(angle), radius - radiusAt(angle)];
      if (angle < TAIL || Math.abs(offset) >= girth) continue;
      colour = mix(colour, shellColour(x, y, angle, offset / girth), clamp((girth - Math.abs(offset)) * canvas.height));
    }
    return colour;
  });
}
