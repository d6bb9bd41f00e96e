import { Actor } from '../actor';
import type { Centipede } from '../centipede';
import { game } from '../game';

class Mushroom extends Actor {
  /** A level has its own rule for meals, in levels/move.ts. */
  meet(centipede: Centipede): void {
    game.score++;
    if (game.score % game.mushroomsPerSegment === 0) centipede.grow();
  }

  spawn(): void {
    if (game.mushroomInterval > 0 && game.tick % game.mushroomInterval === 0) this.appear();
  }
}

export const mushroom = new Mushroom('mushroom', false, 0);
