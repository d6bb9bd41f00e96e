import type { Canvas } from '../canvas.js';
import { add, bell, clamp, dot, gradient, magnitude, mix, ramp, rgb, scale, unit, type Vector } from '../maths.js';
import { createRandom, fractal } from '../noise.js';
import { scatterStars } from '../sky.js';

const CENTRE = { x: 0.92, y: 0.5 };
const RADIUS = 0.35;
const MOONS = [
  { x: 0.28, y: 0.22, radius: 0.034 },
  { x: 1.54, y: 0.82, radius: 0.014 },
];
const axis = unit([-0.3, -0.9, 0.3]);
const sun = unit([-0.82, -0.2, 0.42]);
const cloudColour = gradient(0x38607c, 0x88a8b0, 0xf0dcb8, 0xd8945c, 0xf4e0c0, 0xa85838);
const ringColour = gradient(0x80685c, 0xe8c8a0, 0xf8ecd8, 0xa8b0bc);
const [SPACE, MIST, AIR] = [rgb(0x05060f), rgb(0x283060), rgb(0x70a8f0)];

/** How much light the rings stop, at a distance in the planet's radii. */
function ringCover(distance: number): number {
  const gaps = ramp(0.025, 0.04, Math.abs(distance - 1.93)) * ramp(0.004, 0.009, Math.abs(distance - 2.2));
  const grooves = clamp(0.72 + 0.26 * fractal(distance * 11, 0.4, 6, 0.75));
  return ramp(1.22, 1.55, distance) * ramp(2.3, 2.29, distance) * gaps * grooves;
}

function planetColour(point: Vector): Vector {
  const latitude = dot(point, axis);
  const around = Math.atan2(point[0] * 0.95 - point[1] * 0.3, point[2]);
  const swirl = fractal(around * 6 + fractal(around * 9, latitude * 22, 3) * 0.6, latitude * 18, 5, 0.55);
  const clouds = cloudColour(
    0.62 - ramp(0.5, 1, latitude) * 0.5 + 0.24 * fractal(latitude * 6 + swirl * 0.09, 7.5, 5, 0.65),
  );
  const toRings = -latitude / dot(sun, axis);
  const shadow = toRings > 0 ? ringCover(magnitude(add(point, sun, toRings))) : 0;
  const lit = add(scale(clouds, ramp(-0.12, 1, dot(point, sun)) * (1 - shadow * 0.95) * 1.15), clouds, 0.008);
  return add(lit, AIR, (1 - point[2]) ** 4 * 0.6 * clamp(dot(point, sun) + 0.2));
}

export function paint(canvas: Canvas): void {
  const pixel = 1 / canvas.height / RADIUS;
  canvas.shade((x, y) =>
    add(SPACE, MIST, bell(y - 0.1 - x * 0.45, 0.35) * 0.3 * ramp(-0.8, 1.4, fractal(x * 2.4, y * 2.4, 7, 0.6))),
  );
  scatterStars(canvas, createRandom(6), 3500);

  canvas.shade((x, y, space) => {
    const [u, v] = [(x - CENTRE.x) / RADIUS, (y - CENTRE.y) / RADIUS];
    const depth = Math.sqrt(Math.max(0, 1 - u * u - v * v));
    const onRings: Vector = [u, v, -(u * axis[0] + v * axis[1]) / axis[2]];
    const distance = magnitude(onRings);
    const towardsSun = dot(onRings, sun);
    const daylight = towardsSun > 0 ? 1 : ramp(0.98, 1.02, Math.sqrt(distance ** 2 - towardsSun ** 2));
    const ring = scale(ringColour(distance - 1.25 + 0.15 * fractal(distance * 25, 3.5, 3)), 0.006 + daylight * 0.8);

    const solid = ramp(1 + pixel, 1 - pixel, Math.hypot(u, v));
    const planet = solid > 0 ? planetColour([u, v, depth]) : space;
    const cover = ringCover(distance);
    return onRings[2] > depth
      ? mix(mix(space, planet, solid), ring, cover)
      : mix(mix(space, ring, cover), planet, solid);
  });

  for (const moon of MOONS) {
    canvas.shade((x, y, under) => {
      const [u, v] = [(x - moon.x) / moon.radius, (y - moon.y) / moon.radius];
      if (u * u + v * v > 1.1) return under;
      const light = clamp(dot([u, v, Math.sqrt(Math.max(0, 1 - u * u - v * v))], sun));
      return mix(
        under,
        scale(ringColour(0.9), light * (0.9 + 0.3 * fractal(u * 3, v * 3, 5, 0.65))),
        ramp(1.01, 0.98, Math.hypot(u, v)),
      );
    });
  }
}
