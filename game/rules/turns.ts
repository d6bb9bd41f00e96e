import { type Centipede, centipedes } from './centipede';

const MAX_QUEUED = 3;

class Turns {
  count: i32 = 0;
  private queue: StaticArray<i32> = new StaticArray<i32>(MAX_QUEUED);

  constructor(private centipede: Centipede) {}

  add(direction: i32): void {
    const before = this.count > 0 ? this.queue[this.count - 1] : this.centipede.direction(0);
    if (this.count < MAX_QUEUED && this.isTurn(before, direction)) this.queue[this.count++] = direction;
  }

  /** The direction of this step. Turns are judged again, as a lone head may have grown a neck since they queued. */
  take(): i32 {
    const before = this.centipede.direction(0);
    while (this.count > 0) {
      const direction = this.queue[0];
      this.count--;
      for (let place = 0; place < this.count; place++) this.queue[place] = this.queue[place + 1];
      if (this.isTurn(before, direction)) return direction;
    }
    return before;
  }

  private isTurn(before: i32, direction: i32): bool {
    return direction !== before && (direction !== (before ^ 2) || this.centipede.length === 1);
  }
}

/** By player. */
export const turns: StaticArray<Turns> = [new Turns(centipedes[0]), new Turns(centipedes[1])];

export function forgetTurns(): void {
  turns[0].count = turns[1].count = 0;
}
