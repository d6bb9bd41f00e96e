import type { Canvas } from '../canvas.js';
import { add, bell, clamp, dot, fraction, gradient, mix, ramp, rgb, scale, tint, unit, type Vector } from '../maths.js';
import { fractal, noise } from '../noise.js';
import { highCloud } from '../sky.js';
import { paintTerrain } from '../terrain.js';

const HORIZON = 0.3;
const sun = unit([-0.9, 0.33, 0.12]);
const [SAND, SUNLIGHT, SKYLIGHT, CLOUD] = [rgb(0xf0a868), rgb(0xffd2a0), rgb(0x625cbc), rgb(0xffc4a4)];
const skyColour = gradient(0xffd0a0, 0xf4ae98, 0xb894b0, 0x6c74a8, 0x46588e);

/** Sand climbs a long slope, and drops down a short one. */
function dune(phase: number): number {
  const along = fraction(phase);
  const [windward, lee] = [along / 0.64, (1 - along) / 0.36];
  const rise = Math.max(0, (windward + lee - Math.hypot(windward - lee, 0.03)) / 2);
  return rise * rise * (1.6 - 0.6 * rise);
}

function heightAt(x: number, z: number): number {
  const phase = x * 0.5 - z * 0.2 + noise(x * 0.3 + 4, z * 0.42 + 9) * 0.62 + noise(x * 0.9, z * 1.1 + 3) * 0.09 + 0.9;
  const small =
    dune(x * 1.3 + z * 0.5 + noise(x * 0.9 + 30, z * 0.9) * 0.8) * 0.06 * ramp(-0.3, 0.6, noise(x * 0.5, z * 0.5 + 50));
  return (
    dune(phase) * (0.33 + 0.2 * noise(x * 0.35 + 11, z * 0.35)) +
    small * (1 - dune(phase)) +
    noise(x * 0.12, z * 0.12) * 0.22
  );
}

export function paint(canvas: Canvas): void {
  const air = (x: number, y: number): Vector =>
    add(
      skyColour((HORIZON - y) * 2.7 + x * 0.08),
      SUNLIGHT,
      0.55 * bell(x + 0.1, 0.6) * bell(y - HORIZON + 0.05, 0.16),
    );
  canvas.shade((x, y) => mix(air(x, y), CLOUD, 0.65 * highCloud(x - 0.75, HORIZON - y, 3)));

  paintTerrain(canvas, {
    heightAt,
    layers: 1,
    eye: 1,
    horizon: HORIZON,
    zoom: 1.35,
    near: 0.7,
    far: 110,
    sun,
    colour({ x, z, normal, sunlight, across }) {
      const ripple =
        Math.sin((x + z * 0.25) * 260 + fractal(x * 9, z * 13, 2) * 5) * ramp(6, 1.2, z) * ramp(0.6, 0.93, normal[1]);
      const direct = clamp(dot(normal, sun) + ripple * 0.085) * sunlight;
      const bounce = scale(SAND, 0.07 * clamp(normal[0] + 0.2));
      const light = add(
        add(bounce, SKYLIGHT, 0.72 + ripple * 0.2 + normal[2] * 0.75 - normal[0] * 0.5),
        SUNLIGHT,
        direct * 1.6,
      );
      return mix(tint(SAND, light), air(across, HORIZON), 1 - Math.exp(-((z / 30) ** 1.4)));
    },
  });
}
