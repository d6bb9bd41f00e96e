import { Actor, cast } from '../actor';
import { board, EMPTY, NOWHERE } from '../board';
import { type Centipede, player } from '../centipede';
import { game } from '../game';
import { random } from '../random';
import { mushroom } from './mushroom';

const LIFETIME = 240;
const INTERVAL = 60;
/** One more spider may be about for each so many mushrooms eaten. */
const SCORE_PER_SPIDER = 20;
const FIRST_AT_SCORE = 8;
const STEPS_PER_MOVE = 3;
const STEPS_PER_COURSE = 12;
/** It never moves this near to the head, so the player always has time to react. */
const SHY_DISTANCE = 3;

/** Zigzags about, eats the mushrooms that it finds, and ends the game of a centipede that runs into it. */
class Spider extends Actor {
  meet(centipede: Centipede): void {
    centipede.crashed = true;
  }

  spawn(): void {
    const wanted = this.count * SCORE_PER_SPIDER + FIRST_AT_SCORE <= game.score;
    if (wanted && game.tick % INTERVAL === 0) this.appear();
  }

  act(square: i32): void {
    if (game.tick % STEPS_PER_MOVE !== 0) return;
    const course = random(game.tick / STEPS_PER_COURSE, cast.ends[square], 4);
    const next = board.offset(square, course & 1 ? 1 : -1, course & 2 ? 1 : -1);
    if (next === NOWHERE || board.distance(next, player.head) <= SHY_DISTANCE) return;
    if (board.at(next) === EMPTY || board.at(next) === mushroom.kind) cast.move(square, next);
  }
}

export const spider = new Spider('spider', true, LIFETIME);
