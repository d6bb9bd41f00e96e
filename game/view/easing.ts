/** A time, in seconds, by which every animation has ended. */
export const LONG_AGO = -1000;

export const clamp = (value: number, least = 0, most = 1) => Math.min(most, Math.max(least, value));

export const easeOut = (part: number) => 1 - (1 - clamp(part)) ** 3;

/** From 0 to 1, overshooting on the way. */
export function spring(part: number): number {
  const left = clamp(part) - 1;
  return 1 + 3.6 * left ** 3 + 2.6 * left ** 2;
}
