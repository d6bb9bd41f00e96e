import { clockTime } from './dom.js';

/** A critically damped spring has covered all but 0.3% of its way after this many of its time constants. */
const TIME_CONSTANTS = 8;
const EASING = 'cubic-bezier(.3,0,.1,1)';

const allowed = (duration: number) => (matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : duration);

/** Plays a keyframe animation, which takes no time where the reader has asked for reduced motion. */
export const animate = (element: Element, keyframe: Keyframe, duration: number, fill?: FillMode): Animation =>
  element.animate([keyframe], { duration: allowed(duration), easing: EASING, fill });

/** Where something that moves at this velocity, in pixels a millisecond, comes to rest if left to glide. */
export const restingPoint = (position: number, velocity: number, duration: number): number =>
  position + (velocity * duration) / TIME_CONSTANTS;

export interface Motion<Values> {
  now: Values;
  /** Where the values are heading, or where they rest. */
  target: Values;
  /** Stops any glide, and jumps. */
  set(values?: Partial<Values>): void;
  /** Glides on a spring that starts at the given velocity, so that it takes over from a finger without a jolt. */
  glide(target: Partial<Values>, duration: number, velocity?: Partial<Values>): void;
}

/** Numbers that a finger can move directly and a spring can carry on. `draw` is told when a glide has ended. */
export function createMotion<Key extends string>(
  now: Record<Key, number>,
  draw: (hasSettled?: boolean) => void,
): Motion<Record<Key, number>> {
  const target = { ...now };
  let frame = 0;
  return {
    now,
    target,
    set(values) {
      cancelAnimationFrame(frame);
      Object.assign(target, Object.assign(now, values));
      draw();
    },
    glide(values, duration, velocity) {
      cancelAnimationFrame(frame);
      Object.assign(target, values);
      const from = { ...now };
      const start = clockTime();
      const length = allowed(duration);
      const step = () => {
        const time = clockTime() - start;
        const phase = (time / length) * TIME_CONSTANTS;
        const hasSettled = time >= length * 1.25;
        for (const key in now) {
          const spring = (from[key] - target[key]) * (1 + phase) + (velocity?.[key] ?? 0) * time;
          now[key] = target[key] + (hasSettled ? 0 : spring * Math.exp(-phase));
        }
        draw(hasSettled);
        if (!hasSettled) frame = requestAnimationFrame(step);
      };
      step();
    },
  };
}
