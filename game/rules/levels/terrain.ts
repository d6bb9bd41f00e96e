import { board } from '../board';
import { isPortal, plans, SQUARES, Tile } from './plan';

/** The distance between squares with no way from one to the other. */
export const FAR = 999;
/** So many clear squares are enough to set off along. */
const FAIR_RUN = 8;

/** What stays the same throughout a level: where each step leads, and how far apart squares are. */
class Terrain {
  /** The squares where food may appear: the player can get to them, and away again. */
  fertile: StaticArray<i32> = new StaticArray<i32>(SQUARES);
  fertileCount: i32 = 0;
  private links: StaticArray<i32> = new StaticArray<i32>(SQUARES * 4);
  private open: StaticArray<bool> = new StaticArray<bool>(SQUARES);
  private passable: StaticArray<bool> = new StaticArray<bool>(SQUARES);
  /** A row for each square, filled when it is first asked for, so that a rival's choice takes no search. */
  private distances: StaticArray<u16> = new StaticArray<u16>(SQUARES * SQUARES);
  private measured: StaticArray<bool> = new StaticArray<bool>(SQUARES);
  private queue: StaticArray<i32> = new StaticArray<i32>(SQUARES);

  /** Reads the current plan. */
  survey(): void {
    for (let square = 0; square < SQUARES; square++) {
      const tile = plans.tile(square);
      this.open[square] = this.passable[square] = tile !== Tile.Wall && tile !== Tile.Bomb && !isPortal(tile);
      this.measured[square] = false;
      for (let direction = 0; direction < 4; direction++) {
        this.links[square * 4 + direction] = isPortal(tile) ? square : throughPortals(square, direction);
      }
    }
    for (let square = 0; square < SQUARES; square++) this.closeDeadEnd(square);

    const start = plans.find(Tile.Start);
    this.fertileCount = 0;
    for (let square = 0; square < SQUARES; square++) {
      if (this.passable[square] && this.distance(square, start) < FAR) this.fertile[this.fertileCount++] = square;
    }
  }

  /** Where a step leads, around the edges and through portals. */
  next(square: i32, direction: i32): i32 {
    return this.links[square * 4 + direction];
  }

  /** False for the level's walls and bombs, and for dead ends, in which a centipede cannot turn round. */
  isPassable(square: i32): bool {
    return this.passable[square];
  }

  /** The fewest steps past the level's walls and bombs. Vary `from` and keep `to`: it has the row. */
  distance(from: i32, to: i32): i32 {
    if (!this.measured[to]) this.measure(to);
    return this.distances[to * SQUARES + from];
  }

  /** The first direction, clockwise from the right, with a fair run ahead, or else the one with the longest. */
  clearestWay(square: i32): i32 {
    let best = 0;
    let longest = -1;
    for (let quarters = 1; quarters <= 4; quarters++) {
      const direction = quarters & 3;
      let length = 0;
      for (let at = this.next(square, direction); this.open[at] && length < FAIR_RUN; length++) {
        at = this.next(at, direction);
      }
      if (length <= longest) continue;
      best = direction;
      longest = length;
    }
    return best;
  }

  /** Closes a square that has fewer than two ways out, and then the corridor that led to it. */
  private closeDeadEnd(first: i32): void {
    let square = first;
    while (this.passable[square]) {
      let ways = 0;
      let onward = square;
      for (let direction = 0; direction < 4; direction++) {
        const next = this.next(square, direction);
        if (next === square || !this.passable[next]) continue;
        ways++;
        onward = next;
      }
      if (ways >= 2) return;
      this.passable[square] = false;
      square = onward;
    }
  }

  private measure(origin: i32): void {
    const row = origin * SQUARES;
    const distances = this.distances;
    const queue = this.queue;
    for (let square = 0; square < SQUARES; square++) distances[row + square] = u16(FAR);
    distances[row + origin] = 0;
    queue[0] = origin;
    for (let place = 0, reached = 1; place < reached; place++) {
      const square = queue[place];
      for (let direction = 0; direction < 4; direction++) {
        const next = this.next(square, direction);
        if (i32(distances[row + next]) !== FAR || !this.open[next]) continue;
        distances[row + next] = distances[row + square] + 1;
        queue[reached++] = next;
      }
    }
    this.measured[origin] = true;
  }
}

/** A head that steps into a portal comes out of its twin in the same step, still going the same way. */
function throughPortals(square: i32, direction: i32): i32 {
  let next = board.neighbour(square, direction);
  while (isPortal(plans.tile(next))) next = board.neighbour(twinOf(next), direction);
  return next;
}

export function twinOf(square: i32): i32 {
  const first = plans.find(plans.tile(square));
  return first === square ? plans.find(plans.tile(square), square + 1) : first;
}

export const terrain = new Terrain();
