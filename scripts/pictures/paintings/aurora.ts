import type { Canvas } from '../canvas.js';
import { add, bell, clamp, dot, gradient, mix, ramp, repeat, rgb, scale, tint, unit, type Vector } from '../maths.js';
import { createRandom, fractal, noise, ridges } from '../noise.js';
import { pine } from '../pine.js';
import { scatterStars } from '../sky.js';
import { paintTerrain } from '../terrain.js';

const SHORE = 0.67;
const skyColour = gradient(0x070b22, 0x0a1834, 0x0c2c44, 0x1c5458);
const glowColour = gradient(0x80ffa8, 0x28e890, 0x20a8a0, 0x7058d0, 0xb040b0);
const [SNOW, ROCK, MOONLIGHT] = [rgb(0xe0f0ff), rgb(0x384450), rgb(0x6ca0b0)];

/** A curtain is a row of upright rays, which stand on a winding line that runs into the distance. */
function hangCurtain(canvas: Canvas, seed: number, from: number, to: number, strength: number): void {
  const { height } = canvas;
  const rays = height * 9;
  const colours = Array.from({ length: 257 }, (_, step) => glowColour(step / 256));
  for (let ray = 0; ray < rays; ray++) {
    const along = ray / rays;
    const nearness = (1 - along) ** 1.4;
    const x = from + (to - from) * along + Math.sin(along * 17 + seed) * 0.13 + fractal(along * 14, seed, 3) * 0.05;
    const foot = SHORE - 0.07 - nearness * 0.42 + Math.cos(along * 17 + seed) * 0.03 * nearness;
    const tall = (0.16 + nearness * 0.5) * (1 + 0.35 * fractal(along * 50, seed + 5, 3));
    const glow =
      strength *
      (0.65 + 0.4 * fractal(along * 30, seed + 9, 5, 0.62)) ** 2 *
      ramp(1, 0.85, along) *
      ramp(0, 0.1, along);
    for (let row = Math.max(0, Math.floor((foot - tall) * height)); row < (foot + 0.03) * height; row++) {
      const up = (foot - row / height) / tall;
      const amount = glow * ramp(-0.05, 0.03, up) * (Math.exp(-up * 7) + 0.14) * ramp(1, 0.4, up);
      const column = (x + (0.75 - x) * up * tall * 0.22) * height;
      for (let side = -3; side <= 4; side++) {
        const near = Math.floor(column) + side;
        canvas.blend(
          near,
          row,
          1,
          colours[Math.round(clamp(up * 1.25) * 256)]!,
          (amount * bell(near - column, 1.8)) / 3.2,
        );
      }
    }
  }
}

export async function paint(canvas: Canvas): Promise<void> {
  const random = createRandom(8);
  canvas.shade((x, y) => add(skyColour(y / SHORE), glowColour(0.3), 0.035 * bell(y - 0.2 - x * 0.22, 0.2)));
  scatterStars(canvas, random, 5000);
  hangCurtain(canvas, 1.3, -0.1, 1.3, 0.14);
  hangCurtain(canvas, 4.6, 1.65, 0.75, 0.05);

  const moon = unit([-0.7, 0.5, -0.1]);
  paintTerrain(canvas, {
    heightAt: (x, z, layers) =>
      ridges(x * 0.36 + 3.1, z * 0.36 + 8, layers) * ramp(6, 8.5, z) * (0.3 + 0.5 * ramp(0, 3, Math.abs(x - 0.7))),
    layers: 9,
    eye: 0,
    horizon: SHORE,
    zoom: 1.4,
    near: 6,
    far: 14,
    sun: moon,
    colour({ y, normal, sunlight }) {
      const ground = mix(ROCK, SNOW, ramp(0.62, 0.78, normal[1]) * ramp(0.03, 0.25, y));
      const lit = tint(ground, scale(MOONLIGHT, 0.13 + clamp(dot(normal, moon)) * sunlight * 0.55));
      return mix(lit, skyColour(0.8), 0.25);
    },
  });
  const shore = repeat(520, () => {
    const x = random(0, 1500);
    return pine(
      random,
      x,
      SHORE * 1000 + 2,
      random(3, 9) + 55 * ramp(380, 0, x) * random() + 34 * ramp(1200, 1500, x) * random(),
    );
  });
  await canvas.draw(`<g fill="#030b10">${shore}</g>`);

  // The lake mirrors all that is above it, blurred by its swell.
  canvas.shade((x, y, under) => {
    if (y < SHORE) return under;
    const distance = 1 / (y - SHORE + 0.03);
    const swell = fractal((x - 0.75) * distance * 1.5, distance * 14, 3) * (y - SHORE);
    let sum: Vector = [0, 0, 0];
    for (let tap = -4; tap <= 4; tap++) {
      const source = SHORE - (y - SHORE) * (1.25 + tap * 0.006) + swell * 0.05;
      sum = add(sum, canvas.read(x + swell * 0.012, Math.min(source, SHORE - 0.002)), 0.055);
    }
    return add(sum, MOONLIGHT, 0.1 * bell(y - SHORE - 0.003, 0.003) * (0.7 + noise(x * 6, 1.5)));
  });
}
