import { type Point, soften } from '../geometry.js';
import { restingPoint } from '../motion.js';
import type { Slide } from '../slide.js';
import type { Gesture } from './gesture.js';

/** Milliseconds that a flung picture glides for. */
const GLIDE = 1600;
/** A fling that meets an edge springs back within this many milliseconds. */
const BOUNCE = 700;

/** Moves a zoomed picture with the finger, with soft edges and momentum. */
export function startPan(slide: Slide, start: Point): Gesture {
  const { now } = slide.view;
  const from = { ...now };
  return {
    move([point]) {
      const limit = slide.panLimits();
      const follow = (axis: keyof Point) => soften(from[axis] + point![axis] - start[axis], -limit[axis], limit[axis]);
      slide.view.set({ x: follow('x'), y: follow('y') });
    },
    end(velocity) {
      const limit = slide.panLimits();
      const x = restingPoint(now.x, velocity.x, GLIDE);
      const y = restingPoint(now.y, velocity.y, GLIDE);
      const meetsEdge = (limit.x && Math.abs(x) > limit.x) || (limit.y && Math.abs(y) > limit.y);
      slide.moveTo({ x, y, zoom: now.zoom }, meetsEdge ? BOUNCE : GLIDE, velocity);
    },
  };
}
