import { centipedes } from '../centipede';
import { level } from './level';
import { SQUARES } from './plan';
import { terrain } from './terrain';

/** The squares that heads are on or next to, before a step. */
class Reach {
  private heads: StaticArray<i32> = new StaticArray<i32>(SQUARES);
  /** By square: the survey that last marked it. Older marks do not count, so nothing has to be cleared. */
  private markedIn: StaticArray<i32> = new StaticArray<i32>(SQUARES);
  private surveys: i32 = 0;

  survey(): void {
    this.surveys++;
    for (let place = 0; place < level.centipedeCount; place++) {
      if (centipedes[place].length === 0) continue;
      const head = centipedes[place].head;
      this.mark(head, place);
      for (let direction = 0; direction < 4; direction++) this.mark(terrain.next(head, direction), place);
    }
  }

  /** A bit for each centipede, by its place. */
  at(square: i32): i32 {
    return this.markedIn[square] === this.surveys ? this.heads[square] : 0;
  }

  private mark(square: i32, place: i32): void {
    this.heads[square] = this.at(square) | (1 << place);
    this.markedIn[square] = this.surveys;
  }
}

export const reach = new Reach();
