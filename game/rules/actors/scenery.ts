import { Actor } from '../actor';
import type { Centipede } from '../centipede';

/** No head ever lands on it: a wall stops one short, and a portal passes it on. See levels/terrain.ts. */
class Scenery extends Actor {
  meet(_centipede: Centipede): void {}
}

export const wall = new Scenery('wall', true, 0);
export const portal = new Scenery('portal', false, 0);
