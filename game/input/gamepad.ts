import type { Controls } from './controls.js';
import { directionOf } from './touch.js';

/** Buttons of the standard mapping. The cross is clockwise from up. */
const CROSS = [12, 15, 13, 14];
const CONFIRM = 0;
const START = 9;
const DEAD_ZONE = 0.55;
const POLL_MILLISECONDS = 12;

/** Gamepads have no events for buttons, so they are polled, but only while one is connected. */
export function listenToGamepads(controls: Controls, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function poll(held: Set<number>): void {
    clearTimeout(timer);
    const pads = connectedPads();
    const pressed = pressedOn(pads);
    if (pads.length > 0) timer = setTimeout(poll, POLL_MILLISECONDS, pressed);
    for (const button of pressed) {
      if (held.has(button)) continue;
      if (button === CONFIRM) controls.confirm();
      else if (button === START) controls.pause();
      else if (CROSS.includes(button)) controls.turn(CROSS.indexOf(button));
    }
  }

  addEventListener('gamepadconnected', () => poll(new Set()), { signal });
  signal.addEventListener('abort', () => clearTimeout(timer));
  // A button that is still down from the screen before does not count again.
  poll(pressedOn(connectedPads()));
}

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    // Insecure pages, and frames without the permission, have no gamepads.
    return [];
  }
}

function pressedOn(pads: Gamepad[]): Set<number> {
  const pressed = new Set<number>();
  for (const { buttons, axes } of pads) {
    const [right = 0, down = 0] = axes;
    for (const [index, button] of buttons.entries()) if (button.pressed) pressed.add(index);
    if (Math.hypot(right, down) > DEAD_ZONE) pressed.add(CROSS[directionOf(right, down)]!);
  }
  return pressed;
}
