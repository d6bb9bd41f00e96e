import type { Controls } from './controls.js';
import { hasKeys } from './key-owner.js';
import { directionOf } from './touch.js';

/** Buttons of the standard mapping. The cross is clockwise from up. */
const CROSS = [12, 15, 13, 14];
const CONFIRM = 0;
const START = 9;
/** With these, a button or axis may be anything: a pedal, or a trigger that rests at -1. */
const OTHER_MAPPINGS = ['', 'xr-standard'];
const DEAD_ZONE = 0.55;
const POLL_MILLISECONDS = 12;

/** Gamepads have no events for buttons, so they are polled, but only while one is connected. */
export function listenToGamepads(root: HTMLElement, controls: Controls, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function press(button: number, side: number): void {
    if (!hasKeys(root)) return;
    if (button === CONFIRM) controls.confirm();
    else if (button === START) controls.pause();
    else if (CROSS.includes(button)) controls.turn(CROSS.indexOf(button), side);
  }

  function poll(held: Set<number>[]): void {
    clearTimeout(timer);
    const pressed = connectedPads().map(pressedOn);
    if (pressed.length > 0) timer = setTimeout(poll, POLL_MILLISECONDS, pressed);
    for (const [index, buttons] of pressed.entries()) {
      for (const button of buttons) if (!held[index]?.has(button)) press(button, index % 2);
    }
  }

  addEventListener('gamepadconnected', () => poll([]), { signal });
  signal.addEventListener('abort', () => clearTimeout(timer));
  // A button that is still down from the screen before does not count again.
  poll(connectedPads().map(pressedOn));
}

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad): pad is Gamepad => !!pad && !OTHER_MAPPINGS.includes(pad.mapping));
  } catch {
    // Insecure pages, and frames without the permission, have no gamepads.
    return [];
  }
}

function pressedOn({ buttons, axes: [right = 0, down = 0] }: Gamepad): Set<number> {
  const pressed = new Set(buttons.flatMap((button, index) => (button.pressed ? index : [])));
  if (Math.hypot(right, down) > DEAD_ZONE) pressed.add(CROSS[directionOf(right, down)]!);
  return pressed;
}
