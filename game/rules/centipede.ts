import { board, MAX_SQUARES, SEGMENT } from './board';

const TRAIL = MAX_SQUARES * 2;

/** The body is the newest part of the head's trail, kept in a ring: a step costs the same at any length. */
class Centipede {
  length: i32 = 0;
  private newest: i32 = 0;
  private squares: StaticArray<i32> = new StaticArray<i32>(TRAIL);
  private directions: StaticArray<i32> = new StaticArray<i32>(TRAIL);

  get head(): i32 {
    return this.square(0);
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
    board.occupy(square, SEGMENT);
  }

  /** Takes the last segment off the board, and gives its square. */
  dropTail(): i32 {
    const square = this.square(--this.length);
    board.vacate(square);
    return square;
  }

  grow(): void {
    board.occupy(this.square(this.length++), SEGMENT);
  }

  private slot(index: i32): i32 {
    return (this.newest - index) & (TRAIL - 1);
  }
}

export const centipede = new Centipede();
