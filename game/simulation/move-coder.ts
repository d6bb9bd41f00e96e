// Moves are packed by adaptive binary arithmetic coding. Each step asks "did it turn?", and a turn asks "back?" and
// then "clockwise?". The odds of each answer are learnt as the run goes, so that habits cost few bits.

/** Writes the given answer or reads the next one, and returns it either way. */
type Ask = (context: number, answer: boolean) => boolean;

const LONG_STRAIGHT = 3;
const BACK = LONG_STRAIGHT + 1;
const CLOCKWISE = BACK + 1;
const CONTEXTS = CLOCKWISE + 4;

export function packMoves(moves: Uint8Array, bytes: number[]): void {
  const interval = createInterval((byte) => bytes.push(byte));
  walk(moves, (context, answer) => interval.narrow(context, interval.split(context), answer));
  // Any number inside the last interval will do, and the reader takes missing bytes as zero.
  bytes.push(interval.topByte());
}

export function unpackMoves(bytes: Uint8Array, count: number): Uint8Array {
  let offset = 0;
  let value = 0;
  const shiftIn = () => {
    value = ((value << 8) | (bytes[offset++] ?? 0)) >>> 0;
  };
  const interval = createInterval(shiftIn);
  while (offset < 4) shiftIn();

  const moves = new Uint8Array(count);
  walk(moves, (context) => {
    const split = interval.split(context);
    return interval.narrow(context, split, value <= split);
  });
  return moves;
}

/** Asks about each move in turn, and stores the move that the answers spell. */
function walk(moves: Uint8Array, ask: Ask): void {
  let direction = 0;
  let straight = 0;
  let clockwise = false;
  for (let tick = 0; tick < moves.length; tick++) {
    const quarters = (moves[tick]! - direction) & 3;
    if (ask(straight, quarters !== 0)) {
      if (ask(BACK, quarters === 2)) direction ^= 2;
      else {
        clockwise = ask(CLOCKWISE + (clockwise ? 2 : 0) + (straight > 0 ? 1 : 0), quarters === 1);
        direction = (direction + (clockwise ? 1 : 3)) & 3;
      }
      straight = 0;
    } else if (straight < LONG_STRAIGHT) straight++;
    moves[tick] = direction;
  }
}

/** A range of 32-bit numbers that each answer narrows. `settle` gets each leading byte once it can no longer change. */
function createInterval(settle: (byte: number) => void) {
  const bounds = Uint32Array.of(0, 2 ** 32 - 1);
  const yes = new Uint32Array(CONTEXTS).fill(1);
  const all = new Uint32Array(CONTEXTS).fill(2);
  return {
    topByte: () => bounds[1]! >>> 24,
    split: (context: number) => bounds[0]! + Math.floor(((bounds[1]! - bounds[0]!) * yes[context]!) / all[context]!),
    narrow(context: number, split: number, answer: boolean): boolean {
      if (answer) {
        bounds[1] = split;
        yes[context]!++;
      } else bounds[0] = split + 1;
      all[context]!++;
      while ((bounds[0]! ^ bounds[1]!) >>> 24 === 0) {
        settle(bounds[1]! >>> 24);
        bounds[0] = bounds[0]! << 8;
        bounds[1] = (bounds[1]! << 8) | 255;
      }
      return answer;
    },
  };
}
