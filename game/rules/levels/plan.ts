export const COLUMNS = 25;
export const ROWS = 15;
export const SQUARES = COLUMNS * ROWS;
const MAX_PLANS = 32;

/** What a level's author can draw on a square, in the order of TILES in game/levels/level.ts. */
export enum Tile {
  Floor,
  Wall,
  Mushroom,
  Bomb,
  Poison,
  Spider,
  Charm,
  FirstPortal,
  SecondPortal,
  ThirdPortal,
  Start,
  Marcher,
  Grazer,
  Hunter,
  Champion,
}

/** The tiles of each level of the run, a byte for each square. The simulation writes them. */
export const planTiles = heap.alloc(MAX_PLANS * SQUARES);

/** The levels of the run, and the one that is on the board. */
class Plans {
  count: i32 = 0;
  current: i32 = 0;
  private quotas: StaticArray<i32> = new StaticArray<i32>(MAX_PLANS);
  private pars: StaticArray<i32> = new StaticArray<i32>(MAX_PLANS);

  get quota(): i32 {
    return this.quotas[this.current];
  }

  /** The number of steps in which a good player reaches the quota. */
  get par(): i32 {
    return this.pars[this.current];
  }

  add(quota: i32, par: i32): void {
    this.quotas[this.count] = quota;
    this.pars[this.count++] = par;
  }

  tile(square: i32): Tile {
    return i32(load<u8>(planTiles + this.current * SQUARES + square));
  }

  /** The first square with a tile from `from` on, or SQUARES if there is none. */
  find(tile: Tile, from: i32 = 0): i32 {
    let square = from;
    while (square < SQUARES && this.tile(square) !== tile) square++;
    return square;
  }
}

export const plans = new Plans();

export function isPortal(tile: Tile): bool {
  return tile >= Tile.FirstPortal && tile <= Tile.ThirdPortal;
}

/** The square that half a turn of the board brings this one to. */
export function opposite(square: i32): i32 {
  return SQUARES - 1 - square;
}
