import { Actor, cast } from '../actor';
import type { Centipede } from '../centipede';
import { game } from '../game';

/** In a level, where tails are cut all the time, a bomb that was a segment goes after this many steps. */
const FUSE = 90;

class Bomb extends Actor {
  meet(centipede: Centipede): void {
    centipede.crashed = true;
  }
}

export const bomb = new Bomb('bomb', true, 0);

/** Cuts a centipede down to `length`. Each segment that it loses becomes a bomb where it stands, front first. */
export function shedBombs(centipede: Centipede, length: i32): void {
  const before = centipede.length;
  while (centipede.length > length) centipede.dropTail();
  for (let index = length; index < before; index++) {
    cast.addFor(game.hasLevels ? FUSE : 0, bomb, centipede.square(index));
  }
  centipede.lost += before - centipede.length;
}
