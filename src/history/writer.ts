// Browsers limit the rate of history writes: WebKit and Firefox throw, and Chromium ignores the call.

export interface Write {
  href: string;
  state: unknown;
  isPush: boolean;
}

export interface Writer {
  /** The refused writes, merged into one. It is the truth until the browser takes it. */
  readonly waiting: Write | undefined;
  write(write: Write): void;
  /** Runs a move once a waiting push is in the stack, because its distance counts from that entry. */
  afterPush(move: () => void): void;
  /** The browser has gone to another entry. */
  onMove(): void;
}

const RETRY_MS = 500;
/** Enough to outlast WebKit's 30 seconds, the longest time for which an engine counts writes. */
const MAX_RETRIES = 64;

export function createWriter(tryWrite: (write: Write) => boolean, currentKey: () => string): Writer {
  let waiting: Write | undefined;
  /** The entry that the latest refused write was meant for, which outlives a move away from it. */
  let owed: { key: string; write: Write } | undefined;
  let moves: (() => void)[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function attempt(write: Write, retries: number): void {
    const isTaken = tryWrite(write);
    clearTimeout(timer);
    waiting = isTaken ? undefined : write;
    owed = isTaken ? undefined : { key: currentKey(), write };
    if (isTaken) for (const move of moves.splice(0)) move();
    else if (retries > 0) timer = setTimeout(attempt, RETRY_MS, write, retries - 1);
    else moves = [];
  }

  return {
    get waiting() {
      return waiting;
    },
    write(write) {
      // A new page overrules the moves that were asked for before it.
      moves = [];
      attempt({ ...write, isPush: write.isPush || waiting?.isPush === true }, MAX_RETRIES);
    },
    afterPush(move) {
      if (!waiting?.isPush) return move();
      moves.push(move);
      attempt(waiting, MAX_RETRIES);
    },
    onMove() {
      clearTimeout(timer);
      waiting = undefined;
      moves = [];
      // Back at the entry, after a blocked move say, its page still lacks its address. A push now would upset the count.
      if (owed?.key === currentKey()) attempt({ ...owed.write, isPush: false }, MAX_RETRIES);
    },
  };
}
