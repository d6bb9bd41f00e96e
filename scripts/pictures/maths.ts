export type Vector = readonly [number, number, number];

export const TURN = 2 * Math.PI;
export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export const clamp = (value: number): number => Math.min(1, Math.max(0, value));
export const lerp = (from: number, to: number, part: number): number => from + (to - from) * part;
export const fraction = (value: number): number => value - Math.floor(value);
export const bell = (offset: number, width: number): number => Math.exp(-((offset / width) ** 2));

/** Rises smoothly from 0 at `from` to 1 at `to`, whichever is greater. */
export function ramp(from: number, to: number, value: number): number {
  const part = clamp((value - from) / (to - from));
  return part * part * (3 - 2 * part);
}

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const magnitude = (a: Vector): number => Math.sqrt(dot(a, a));
export const scale = (a: Vector, by: number): Vector => [a[0] * by, a[1] * by, a[2] * by];
export const tint = (a: Vector, b: Vector): Vector => [a[0] * b[0], a[1] * b[1], a[2] * b[2]];
export const unit = (a: Vector): Vector => scale(a, 1 / magnitude(a));
export const add = (a: Vector, b: Vector, by = 1): Vector => [a[0] + b[0] * by, a[1] + b[1] * by, a[2] + b[2] * by];
export const mix = (a: Vector, b: Vector, part: number): Vector => add(scale(a, 1 - part), b, part);

export const GAMMA = 2.2;

/** The linear light that one byte of a colour stands for. */
export const lightOf = (byte: number): number => (byte / 255) ** GAMMA;

/** A colour such as 0xff8800, in linear light. */
export const rgb = (hex: number): Vector => [lightOf(hex >> 16), lightOf((hex >> 8) & 255), lightOf(hex & 255)];

/** Evenly spaced colours, from 0 to 1. */
export function gradient(...hexes: number[]): (at: number) => Vector {
  const stops = hexes.map(rgb);
  const stop = (index: number): Vector => stops[Math.max(0, Math.min(stops.length - 1, index))]!;
  // A quadratic B-spline, since the eye finds the corners of a linear one.
  return (at) => {
    const place = clamp(at) * stops.length - 0.5;
    const index = Math.round(place);
    const part = place - index + 0.5;
    return add(
      add(scale(stop(index - 1), (1 - part) ** 2 / 2), stop(index), 0.5 + part - part * part),
      stop(index + 1),
      part ** 2 / 2,
    );
  };
}

/** Joins the markup of `count` shapes. */
export const repeat = (count: number, draw: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => draw(index)).join('');
