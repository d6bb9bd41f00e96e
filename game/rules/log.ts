import { game, Status } from './game';
import { step } from './step';
import { turns } from './turns';

/** The same as MAX_STEPS in game/simulation/replay-code.ts. */
const CAPACITY = 1_000_000;

/** The direction of each step, a byte each. It is reserved whole, so that no step allocates. */
export const log = heap.alloc(CAPACITY);

export function stepAndLog(): void {
  if (game.status !== Status.Playing) return;
  const direction = step();
  if (game.tick <= CAPACITY) store<u8>(log + game.tick - 1, direction);
}

/** Plays the log up to a tick. Gives 0, or the number of the first step that the rules do not allow. */
export function playLog(target: i32): i32 {
  for (let tick = game.tick; tick < target; tick++) {
    const direction = i32(load<u8>(log + tick));
    turns.add(direction);
    if (game.status !== Status.Playing || step() !== direction) return tick + 1;
  }
  return 0;
}
