import { Actor } from '../actor';
import type { Centipede } from '../centipede';
import { game } from '../game';
import { shedBombs } from './bomb';

const LIFETIME = 200;
const INTERVAL = 50;
const FIRST_AT_SCORE = 4;
const SEGMENTS_LOST = 3;

/** A mushroom that makes the end of the tail fall off as bombs. */
class Poison extends Actor {
  meet(centipede: Centipede): void {
    shedBombs(centipede, max(1, centipede.length - SEGMENTS_LOST));
  }

  spawn(): void {
    if (game.score >= FIRST_AT_SCORE && game.tick % INTERVAL === 0) this.appear();
  }
}

export const poison = new Poison('poison', true, LIFETIME);
