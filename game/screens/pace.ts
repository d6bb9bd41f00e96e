/** A frame counts for at most one step, or for this long where steps are shorter. */
const SLOWEST_FULL_FRAME = 1 / 20;

/** How many steps a frame is worth. A long frame slows the game down instead of making it leap. */
export function stepsInFrame(seconds: number, stepsPerSecond: number): number {
  return Math.min(seconds * stepsPerSecond, Math.max(1, SLOWEST_FULL_FRAME * stepsPerSecond));
}
