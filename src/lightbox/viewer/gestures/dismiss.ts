import { FITTED, type Point } from '../geometry.js';
import type { Controls, Gesture } from './gesture.js';

/** The viewer closes if the picture would move this many pixels, were it to go on for `CARRY` milliseconds. */
const CLOSING_DISTANCE = 120;
const CARRY = 120;
/** How much the picture shrinks when it is pulled as far as it goes. */
const SHRINK = 0.25;

/** Pulls the picture up or down, away from the viewer. */
export function startDismiss({ track, close, reveal }: Controls, start: Point): Gesture {
  const slide = track.current();
  return {
    move([point]) {
      const y = point!.y - start.y;
      const amount = Math.min(1, Math.abs(y) / (track.stage.height / 2));
      slide.view.set({ x: (point!.x - start.x) * amount, y, zoom: 1 - amount * SHRINK });
      reveal(amount);
    },
    end(velocity) {
      const { y } = slide.view.now;
      if ((y + velocity.y * CARRY) * Math.sign(y) > CLOSING_DISTANCE) return close();
      slide.moveTo(FITTED, undefined, velocity);
      reveal(0);
    },
  };
}
