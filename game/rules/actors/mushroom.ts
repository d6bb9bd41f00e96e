import { Actor } from '../actor';
import { centipede } from '../centipede';
import { game } from '../game';

class Mushroom extends Actor {
  meet(): void {
    game.score++;
    if (game.score % game.mushroomsPerSegment === 0) centipede.grow();
  }

  spawn(): void {
    if (game.mushroomInterval > 0 && game.tick % game.mushroomInterval === 0) this.appear();
  }
}

export const mushroom = new Mushroom('mushroom', false, 0);
