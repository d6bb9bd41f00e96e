import type { Controls } from './controls.js';

const SWIPE_PIXELS = 18;

/** The direction, clockwise from up, that a movement mostly goes in. */
export const directionOf = (right: number, down: number) =>
  Math.abs(right) > Math.abs(down) ? (right > 0 ? 1 : 3) : down > 0 ? 2 : 0;

/** A swipe turns as soon as it is long enough, and one stroke can go on to turn again. */
export function listenToSwipes(surface: HTMLElement, controls: Controls, signal: AbortSignal): void {
  let anchor: PointerEvent | undefined;
  let last = -1;

  function begin(event: PointerEvent): void {
    anchor = (event.target as Element).closest('.mg-pad, .mg-card, input') ? undefined : event;
    last = -1;
  }

  function follow(event: PointerEvent): void {
    if (event.pointerId !== anchor?.pointerId || event.buttons === 0) return;
    const [right, down] = [event.clientX - anchor.clientX, event.clientY - anchor.clientY];
    if (Math.hypot(right, down) < SWIPE_PIXELS) return;
    const direction = directionOf(right, down);
    if (direction !== last) controls.turn(direction);
    [anchor, last] = [event, direction];
  }

  surface.addEventListener('pointerdown', begin, { signal });
  surface.addEventListener('pointermove', follow, { signal });
}

/** The pad's buttons, clockwise from up, act when touched: a click would come a finger's lift too late. */
export function listenToPad(pad: HTMLElement, controls: Controls, signal: AbortSignal): void {
  for (const [direction, button] of pad.querySelectorAll('button').entries()) {
    button.addEventListener('pointerdown', () => controls.turn(direction), { signal });
    button.addEventListener('click', ({ detail }) => detail === 0 && controls.turn(direction), { signal });
  }
}
