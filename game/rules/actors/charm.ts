import { Actor, cast } from '../actor';
import { board } from '../board';
import type { Centipede } from '../centipede';
import { game } from '../game';
import { bomb } from './bomb';
import { mushroom } from './mushroom';

const LIFETIME = 60;
const INTERVAL = 180;

/** Defuses every bomb into a mushroom. It only comes when there is one to defuse. */
class Charm extends Actor {
  meet(_centipede: Centipede): void {
    for (let square = 0; bomb.count > 0; square++) {
      if (board.at(square) !== bomb.kind) continue;
      cast.remove(square);
      cast.add(mushroom, square);
    }
  }

  spawn(): void {
    if (bomb.count > 0 && game.tick % INTERVAL === 0) this.appear();
  }
}

export const charm = new Charm('charm', false, LIFETIME);
