import { game, Mode } from './game';
import { random } from './random';

export const MAX_SQUARES = 128 * 128;
export const NOWHERE = -1;

/** A square holds nothing, the kind of an actor, or SEGMENT less the place of the centipede that is on it. */
export const EMPTY = 0;
export const SEGMENT = -1;

/** Clockwise, so that a reversal is two apart. */
export enum Direction {
  Up,
  Right,
  Down,
  Left,
}

/** Squares are numbered row by row. The free ones are also listed, so that picking one needs no search. */
class Board {
  columns: i32 = 0;
  rows: i32 = 0;
  size: i32 = 0;
  freeCount: i32 = 0;
  private contents: StaticArray<i32> = new StaticArray<i32>(MAX_SQUARES);
  private free: StaticArray<i32> = new StaticArray<i32>(MAX_SQUARES);
  private placeInFree: StaticArray<i32> = new StaticArray<i32>(MAX_SQUARES);

  reset(columns: i32, rows: i32): void {
    this.columns = columns;
    this.rows = rows;
    this.size = columns * rows;
    this.freeCount = 0;
    for (let square = 0; square < this.size; square++) this.vacate(square);
  }

  at(square: i32): i32 {
    return this.contents[square];
  }

  occupy(square: i32, content: i32): void {
    if (this.contents[square] === EMPTY) {
      const last = this.free[--this.freeCount];
      this.free[this.placeInFree[square]] = last;
      this.placeInFree[last] = this.placeInFree[square];
    }
    this.contents[square] = content;
  }

  vacate(square: i32): void {
    this.contents[square] = EMPTY;
    this.placeInFree[square] = this.freeCount;
    this.free[this.freeCount++] = square;
  }

  /** The square so many columns and rows away, or NOWHERE past an edge. */
  offset(square: i32, right: i32, down: i32): i32 {
    const x = (square % this.columns) + right;
    const y = square / this.columns + down;
    return x < 0 || y < 0 || x >= this.columns || y >= this.rows ? NOWHERE : y * this.columns + x;
  }

  /** Where a step leads: around the edge, or NOWHERE in the mode whose edges end the game. */
  neighbour(square: i32, direction: Direction): i32 {
    const right = i32(direction === Direction.Right) - i32(direction === Direction.Left);
    const down = i32(direction === Direction.Down) - i32(direction === Direction.Up);
    const next = this.offset(square, right, down);
    if (next !== NOWHERE || game.mode === Mode.Strict) return next;
    return this.offset(square, right * (1 - this.columns), down * (1 - this.rows));
  }

  /** The fewest steps between two squares when the edges wrap. */
  distance(from: i32, to: i32): i32 {
    const across = abs((from % this.columns) - (to % this.columns));
    const down = abs(from / this.columns - to / this.columns);
    return min(across, this.columns - across) + min(down, this.rows - down);
  }

  /** Any free square with equal chance, or NOWHERE. The first choice ignores what players did to the board. */
  randomFreeSquare(purpose: i32): i32 {
    if (this.freeCount === 0) return NOWHERE;
    const first = random(game.tick, purpose, this.size);
    return this.contents[first] === EMPTY ? first : this.free[random(game.tick, ~purpose, this.freeCount)];
  }
}

export const board = new Board();
