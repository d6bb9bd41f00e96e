import { centipedes } from '../centipede';
import { level } from './level';
import { SQUARES } from './plan';
import { terrain } from './terrain';

/** The squares that heads are on or next to, before a step. */
class Reach {
  private heads: StaticArray<u8> = new StaticArray<u8>(SQUARES);

  survey(): void {
    const heads = this.heads;
    heads.fill(0);
    for (let place = 0; place < level.centipedeCount; place++) {
      if (centipedes[place].length === 0) continue;
      const head = centipedes[place].head;
      const bit: i32 = 1 << place;
      heads[head] |= u8(bit);
      for (let direction = 0; direction < 4; direction++) heads[terrain.next(head, direction)] |= u8(bit);
    }
  }

  /** A bit for each centipede, by its place. */
  at(square: i32): i32 {
    return this.heads[square];
  }
}

export const reach = new Reach();
