// The log is packed by adaptive binary arithmetic coding. Each step asks "did it turn?", and a turn asks "back?" and
// then "clockwise?". The odds of each answer are learnt as the run goes, so that habits cost few bits.
import { game } from './game';
import { log } from './log';

const LONG_STRAIGHT = 3;
const BACK = LONG_STRAIGHT + 1;
const CLOCKWISE = BACK + 1;
const CONTEXTS = CLOCKWISE + 4;

/** Room for the longest code that is accepted. A full log needs at most two bits a step. */
export const packed = heap.alloc(400_000);

/** A range of 32-bit numbers that each answer narrows. A leading byte is passed on once it can no longer change. */
class Coder {
  offset: i32 = 0;
  private high: u32 = 0;
  private low: u32 = 0;
  private value: u32 = 0;
  /** The number of bytes to read, or -1 when writing. */
  private available: i32 = 0;
  private yes: StaticArray<u32> = new StaticArray<u32>(CONTEXTS);
  private all: StaticArray<u32> = new StaticArray<u32>(CONTEXTS);

  reset(available: i32): void {
    this.available = available;
    this.offset = 0;
    this.low = 0;
    this.high = u32.MAX_VALUE;
    for (let context = 0; context < CONTEXTS; context++) {
      this.yes[context] = 1;
      this.all[context] = 2;
    }
    while (available >= 0 && this.offset < 4) this.passByte();
  }

  /** Writes the given answer or reads the next one, and returns it either way. */
  ask(context: i32, given: bool): bool {
    const split = this.low + u32((u64(this.high - this.low) * this.yes[context]) / this.all[context]);
    const answer = this.available < 0 ? given : this.value <= split;
    if (answer) this.high = split;
    else this.low = split + 1;
    this.yes[context] += u32(answer);
    this.all[context] += 1;
    while ((this.low ^ this.high) >> 24 === 0) {
      this.passByte();
      this.low <<= 8;
      this.high = (this.high << 8) | 255;
    }
    return answer;
  }

  /** A reader takes the bytes past the end as zero. */
  passByte(): void {
    if (this.available < 0) store<u8>(packed + this.offset, this.high >> 24);
    else this.value = (this.value << 8) | (this.offset < this.available ? u32(load<u8>(packed + this.offset)) : 0);
    this.offset++;
  }
}

const coder = new Coder();

/** Packs the first steps of the log, and gives the number of bytes. */
export function pack(steps: i32): i32 {
  coder.reset(-1);
  for (let player = 0; player < game.players; player++) walk(steps, player * 2);
  coder.passByte();
  return coder.offset;
}

export function unpack(bytes: i32, steps: i32): void {
  coder.reset(bytes);
  for (let player = 0; player < game.players; player++) walk(steps, player * 2);
}

/** Asks about each move of one player, whose bits are `shift` up, and logs the move that the answers spell. */
function walk(steps: i32, shift: i32): void {
  let direction = 0;
  let straight = 0;
  let clockwise = false;
  for (let tick = 0; tick < steps; tick++) {
    const logged = i32(load<u8>(log + tick));
    const quarters = ((logged >> shift) - direction) & 3;
    if (coder.ask(straight, quarters !== 0)) {
      if (coder.ask(BACK, quarters === 2)) direction ^= 2;
      else {
        clockwise = coder.ask(CLOCKWISE + (clockwise ? 2 : 0) + (straight > 0 ? 1 : 0), quarters === 1);
        direction = (direction + (clockwise ? 1 : 3)) & 3;
      }
      straight = 0;
    } else if (straight < LONG_STRAIGHT) straight++;
    store<u8>(log + tick, (logged & ~(3 << shift)) | (direction << shift));
  }
}
