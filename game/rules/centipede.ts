import { board, MAX_SQUARES, SEGMENT } from './board';
import { Met } from './game';

/** The player, and four rivals or one other player. */
export const MAX_CENTIPEDES = 5;
/** Rivals live only on the board of a level, which has 375 squares. */
const RIVAL_TRAIL = 1024;

/** The body is the newest part of the head's trail, kept in a ring: a step costs the same at any length. */
export class Centipede {
  length: i32 = 0;
  /** Segments that it has yet to grow, one a step. */
  owed: i32 = 0;
  /** How far it has come towards a level's quota. */
  count: i32 = 0;
  crashed: bool = false;

  // The latest step: where it went, what it met, and how many segments it lost and bit off others.
  heading: i32 = 0;
  met: i32 = Met.Nothing;
  lost: i32 = 0;
  bitOff: i32 = 0;

  private newest: i32 = 0;
  private squares: StaticArray<i32>;
  private directions: StaticArray<i32>;

  constructor(
    public place: i32,
    /** The size of the ring, a power of two. */
    private trail: i32,
  ) {
    this.squares = new StaticArray<i32>(trail);
    this.directions = new StaticArray<i32>(trail);
  }

  get head(): i32 {
    return this.square(0);
  }

  /** Forgets its body, which the board must have forgotten too. */
  clear(): void {
    this.length = this.owed = this.lost = this.bitOff = 0;
    this.met = Met.Nothing;
    this.crashed = false;
  }

  /** Index 0 is the head, and index `length` is the square that the tail just left. */
  square(index: i32): i32 {
    return this.squares[this.slot(index)];
  }

  /** The direction in which a segment entered its square. */
  direction(index: i32): i32 {
    return this.directions[this.slot(index)];
  }

  /** Searches from the tail, so it passes only segments that are about to be severed. */
  indexAt(square: i32): i32 {
    let index = this.length - 1;
    while (this.square(index) !== square) index--;
    return index;
  }

  addHead(square: i32, direction: i32): void {
    this.newest = this.slot(-1);
    this.squares[this.newest] = square;
    this.directions[this.newest] = direction;
    this.length++;
    board.occupy(square, SEGMENT - this.place);
  }

  /** Comes out of its burrow as a lone head, and unfolds to `length` as it goes. */
  emerge(square: i32, direction: i32, length: i32): void {
    this.clear();
    this.addHead(square, direction);
    this.squares[this.slot(1)] = square;
    this.directions[this.slot(1)] = direction;
    this.heading = direction;
    this.owed = length - 1;
  }

  /** Takes the last segment off the board, and gives its square. */
  dropTail(): i32 {
    const square = this.square(--this.length);
    board.vacate(square);
    return square;
  }

  grow(): void {
    board.occupy(this.square(this.length++), SEGMENT - this.place);
  }

  private slot(index: i32): i32 {
    return (this.newest - index) & (this.trail - 1);
  }
}

/** One that is not on the board has a length of 0. */
export const centipedes = new StaticArray<Centipede>(MAX_CENTIPEDES);
for (let place = 0; place < MAX_CENTIPEDES; place++) {
  centipedes[place] = new Centipede(place, place === 0 ? MAX_SQUARES * 2 : RIVAL_TRAIL);
}

export const player = centipedes[0];

/** The centipede that has a segment on a square. */
export function ownerOf(square: i32): Centipede {
  return centipedes[SEGMENT - board.at(square)];
}
