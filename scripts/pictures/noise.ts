import { lerp, TURN } from './maths.js';

export type Random = (from?: number, to?: number) => number;

/** Seeded, so that every run paints the same pictures. */
export function createRandom(seed: number): Random {
  let state = seed;
  return (from = 0, to = 1) => {
    state = (state + 0x9e3779b9) | 0;
    const stirred = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const again = Math.imul(stirred ^ (stirred >>> 13), 0xc2b2ae35);
    return lerp(from, to, ((again ^ (again >>> 16)) >>> 0) / 2 ** 32);
  };
}

const random = createRandom(1);
const angles = Float32Array.from({ length: 256 * 256 }, () => random(0, TURN));
const slopesX = angles.map(Math.cos);
const slopesY = angles.map(Math.sin);

function corner(column: number, row: number, x: number, y: number): number {
  const index = (column & 255) | ((row & 255) << 8);
  return slopesX[index]! * x + slopesY[index]! * y;
}

const ease = (part: number): number => part * part * part * (part * (part * 6 - 15) + 10);

/** Gradient noise: smooth bumps one unit wide, from about -1 to 1. */
export function noise(x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const u = x - column;
  const v = y - row;
  const across = ease(u);
  const upper = lerp(corner(column, row, u, v), corner(column + 1, row, u - 1, v), across);
  const lower = lerp(corner(column, row + 1, u, v - 1), corner(column + 1, row + 1, u - 1, v - 1), across);
  return lerp(upper, lower, ease(v)) * 1.5;
}

/** The same place in a layer of noise that is half as wide, and turned so that no grid shows. */
const inNextLayer = (x: number, y: number): [number, number] => [1.6 * x - 1.2 * y + 7.3, 1.2 * x + 1.6 * y + 2.9];

/** Layers of noise, each `keep` times as tall as the one before. */
export function fractal(x: number, y: number, layers: number, keep = 0.5): number {
  let sum = 0;
  for (let layer = 0, tall = 1; layer < layers; layer++, tall *= keep) {
    sum += noise(x, y) * tall;
    [x, y] = inNextLayer(x, y);
  }
  return sum;
}

/** The same, folded into sharp crests. Detail gathers on the high ground, and the valleys stay smooth. */
export function ridges(x: number, y: number, layers: number): number {
  let sum = 0;
  for (let layer = 0, tall = 1, crest = 1; layer < layers; layer++, tall *= 0.47) {
    const folded = 1 - Math.abs(noise(x, y));
    crest = folded * folded * Math.min(1, crest * 1.7);
    sum += crest * tall;
    [x, y] = inNextLayer(x, y);
  }
  return sum;
}
