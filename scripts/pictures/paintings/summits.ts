import type { Canvas } from '../canvas.js';
import { add, bell, clamp, dot, gradient, mix, ramp, rgb, scale, tint, unit, type Vector } from '../maths.js';
import { fractal, noise, ridges } from '../noise.js';
import { highCloud } from '../sky.js';
import { paintTerrain } from '../terrain.js';

const HORIZON = 0.47;
const sun = unit([0.93, 0.2, -0.16]);
const [SNOW, ROCK, SUNLIGHT, SKYLIGHT] = [rgb(0xf4f4fa), rgb(0x4c4650), rgb(0xffb884), rgb(0x6a80bc)];
const skyColour = gradient(0xf8c8ac, 0xe0b0b8, 0x98a0cc, 0x5874b0, 0x34508c);
const cloudColour = gradient(0x7884b8, 0xa8a4cc, 0xf0c4bc, 0xffe4cc);

function rockAt(x: number, z: number, layers: number): number {
  const massif =
    ramp(3.4, 6.5, z) * (0.72 + 0.4 * noise(x * 0.16 + 2.2, z * 0.16) + 0.5 * bell(Math.hypot(x + 1.3, z - 8), 2));
  return ridges(x * 0.3 + 14.2 + noise(x * 0.5, z * 0.5) * 0.12, z * 0.3 + 3.4, layers) * massif * 0.96 - 0.42;
}

const cloudAt = (x: number, z: number): number => 0.12 + 0.085 * fractal(x * 1.1, z * 1.1, 7, 0.52);

export function paint(canvas: Canvas): void {
  const air = (x: number, y: number): Vector =>
    add(
      skyColour((HORIZON - y) * 2.1 + 0.2 - x * 0.06),
      SUNLIGHT,
      0.8 * bell(x - 3.1, 0.9) * bell(y - HORIZON + 0.03, 0.2),
    );
  canvas.shade((x, y) => mix(air(x, y), cloudColour(0.62 + x * 0.1), 0.6 * highCloud(x - 1.5, HORIZON - y, 21)));

  paintTerrain(canvas, {
    heightAt: (x, z, layers) => Math.max(rockAt(x, z, layers), 0.1),
    layers: 10,
    eye: 0.95,
    horizon: HORIZON,
    zoom: 2.4,
    near: 2.6,
    far: 70,
    sun,
    colour({ x, y, z, normal, sunlight, across }) {
      const snow = ramp(0.44, 0.58, normal[1] + (y - 0.6) * 0.12 + noise(x * 30, y * 50) * 0.05);
      const light = add(scale(SKYLIGHT, 0.75 + normal[0] * 0.3), SUNLIGHT, clamp(dot(normal, sun)) * sunlight * 1.9);
      const land = tint(mix(ROCK, SNOW, snow), light);

      // A cloud is bright where it thins towards the sun.
      const top = cloudAt(x, z + y * 2);
      const facing = (top - cloudAt(x + 0.09, z + y * 2 + 0.12)) * 4.5;
      const cloud = cloudColour(
        0.3 + facing + (top - 0.12) * 1.6 + ramp(0, 1, sunlight + ramp(6, 3, z)) * 0.18 + across * 0.05,
      );
      const sunk = ramp(top + 0.26, 0.08, y) ** 1.5;
      return mix(mix(land, cloud, sunk), air(across, HORIZON), 1 - Math.exp(-((z / 30) ** 2.2)));
    },
  });
}
