import type { Canvas } from '../canvas.js';
import { add, bell, clamp, dot, gradient, mix, ramp, rgb, scale, tint, unit, type Vector } from '../maths.js';
import { fractal, noise } from '../noise.js';
import { highCloud } from '../sky.js';
import { paintTerrain } from '../terrain.js';

const HORIZON = 0.25;
const sun = unit([0.8, 0.42, -0.35]);
const [SUNLIGHT, SKYLIGHT, SCRUB, HAZE] = [rgb(0xffdcb0), rgb(0x747cc0), rgb(0x56602c), rgb(0xc8b0c0)];
const skyColour = gradient(0xf8d8b8, 0xd8ccc8, 0x90b0cc, 0x5c8cbc);
const rockColour = gradient(0x6c3424, 0xb05430, 0xd08050, 0x98402a, 0xe0a070, 0xf0d0a0);
const waterColour = gradient(0x143c44, 0x3c747c, 0xb0c8d0);

/** Each hard bed of rock makes a cliff: how far from the river it stands, and how tall it is. */
const CLIFFS = [
  [0.2, 0.07],
  [0.36, 0.22],
  [0.55, 0.08],
  [0.75, 0.3],
] as const;

const fromRiver = (x: number, z: number): number =>
  Math.abs(x - Math.sin(z * 1.9 + 0.3) * (0.2 + 0.03 * Math.min(z, 12)));

function heightAt(x: number, z: number, layers: number): number {
  const away = fromRiver(x, z);
  const inland = Math.min(away * 0.8, 0.56 - 0.2 * ramp(4, 12, z));
  const worn = inland + fractal(x * 0.9 + 5, z * 0.9, layers, 0.43) * 0.5 * ramp(0.1, 0.9, away);
  let height = 0;
  for (const [at, tall] of CLIFFS)
    height += tall * (0.6 * ramp(at, at + 0.045, worn) + 0.4 * clamp((worn - at + 0.15) / 0.17) ** 1.5);
  return height + fractal(x * 14, z * 14, layers - 5) * 0.004 * ramp(0.1, 0.2, away);
}

export function paint(canvas: Canvas): void {
  const air = (x: number, y: number): Vector =>
    add(skyColour((HORIZON - y) * 3.8), SUNLIGHT, 0.35 * bell(x - 2.1, 0.8));
  canvas.shade((x, y) => mix(air(x, y), scale(SUNLIGHT, 1.2), 0.8 * highCloud(x - 1, HORIZON - y, 8)));

  paintTerrain(canvas, {
    heightAt,
    layers: 9,
    eye: 1.05,
    horizon: HORIZON,
    zoom: 1.4,
    near: 0.8,
    far: 80,
    sun,
    colour({ x, y, z, normal, sunlight, across }) {
      const beds = fractal(y * 34 + noise(x * 2, z * 2) * 0.4, 0.5, 4, 0.7) * ramp(1, 0.75, normal[1]);
      const rock = scale(rockColour(0.2 + y * 0.85 + beds * 0.14), 1 + beds * 0.2);
      const bushes = ramp(
        0.45,
        0.65,
        noise(x * 130, z * 130) + noise(x * 5, z * 5) * 0.4 + ramp(0.03, 0, y) * 0.6 - 0.1,
      );
      const ground = mix(
        scale(rock, 1 - 0.3 * ramp(0.7, 1, normal[1])),
        SCRUB,
        bushes * ramp(0.85, 0.95, normal[1]) * 0.9,
      );
      const shade = add(scale(SKYLIGHT, 0.4 + y * 0.5 + normal[1] * 0.2), rock, 0.3 * clamp(-normal[0]));
      const land = tint(ground, add(shade, SUNLIGHT, clamp(dot(normal, sun)) * sunlight * 1.6));
      const water = scale(waterColour(z * 0.09 + noise(x * 25, z * 70) * 0.05), 0.75 + sunlight * 0.5);
      const near = mix(land, water, ramp(0.0012, 0.0002, y) * ramp(0.12, 0.1, fromRiver(x, z)));
      return mix(near, mix(HAZE, air(across, HORIZON), ramp(6, 35, z)), 1 - Math.exp(-((z / 22) ** 1.7)));
    },
  });
}
