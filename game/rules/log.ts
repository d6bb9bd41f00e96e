import { centipedes, player } from './centipede';
import { game, Status } from './game';
import { stepInLevel } from './levels/step';
import { stepAlone } from './step';
import { turns } from './turns';

/** The same as MAX_STEPS in game/simulation/replay-code.ts. */
const CAPACITY = 1_000_000;

/** A byte for each step, with two bits for each player's direction. It is reserved whole, so that no step allocates. */
export const log = heap.alloc(CAPACITY);

/** Plays one step, and gives its byte for the log. */
function step(): i32 {
  game.tick++;
  if (game.hasLevels) stepInLevel();
  else stepAlone();
  return game.players === 1 ? player.heading : player.heading | (centipedes[1].heading << 2);
}

export function stepAndLog(): void {
  if (game.status !== Status.Playing) return;
  const directions = step();
  if (game.tick <= CAPACITY) store<u8>(log + game.tick - 1, directions);
}

/** Plays the log up to a tick. Gives 0, or the number of the first step that the rules do not allow. */
export function playLog(target: i32): i32 {
  const usedBits = (1 << (game.players * 2)) - 1;
  for (let tick = game.tick; tick < target; tick++) {
    const directions = i32(load<u8>(log + tick)) & usedBits;
    turns[0].add(directions & 3);
    if (game.players === 2) turns[1].add(directions >> 2);
    if (game.status !== Status.Playing || step() !== directions) return tick + 1;
  }
  return 0;
}
