import { type Point, soften } from '../geometry.js';
import type { Track } from '../track.js';
import type { Gesture } from './gesture.js';

/** A swipe turns the page if it would pass this share of the width, were it to go on for `CARRY` milliseconds. */
const TURNING_SHARE = 0.25;
const CARRY = 250;
/** On a wide screen, this many pixels are enough. */
const TURNING_DISTANCE = 160;

/** Moves the row of pictures with the finger. */
export function startSwipe(track: Track, start: Point): Gesture {
  const { motion, direction, stage } = track;
  const from = motion.now.shift;
  const stepTowards = (shift: number) => -Math.sign(shift) * direction;
  track.fill();
  track.current().settle();
  return {
    move([point]) {
      const shift = from + point!.x - start.x;
      motion.set({ shift: track.canStep(stepTowards(shift)) ? shift : soften(shift, 0, 0) });
    },
    end({ x }) {
      const travel = motion.now.shift - from;
      const reach = travel + x * CARRY;
      const isTurned = reach * travel > 0 && Math.abs(reach) > Math.min(stage.width * TURNING_SHARE, TURNING_DISTANCE);
      track.step(isTurned ? stepTowards(reach) : 0, x);
    },
  };
}
