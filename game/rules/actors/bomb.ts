import { Actor, cast } from '../actor';
import { centipede } from '../centipede';
import { game, Status } from '../game';

class Bomb extends Actor {
  meet(): void {
    game.status = Status.Lost;
  }
}

export const bomb = new Bomb('bomb', true, 0);

/** Cuts the centipede down to `length`. Each segment that it loses becomes a bomb where it stands, front first. */
export function shedBombs(length: i32): void {
  const before = centipede.length;
  while (centipede.length > length) centipede.dropTail();
  for (let index = length; index < before; index++) cast.add(bomb, centipede.square(index));
}
