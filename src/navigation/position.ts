import type { RouterHistory } from '../history/history.js';

/** Back and Forward move the history first, and the page follows later, or never. This keeps count of the gap. */
export interface Position {
  /** How many entries the history stands from the page on show. */
  readonly offset: number;
  /** While the history is on its way back to the page, a promise of its arrival. */
  readonly returning: Promise<void> | undefined;
  onMove(delta: number): void;
  /** Sends the history back to the page on show. */
  undo(): void;
  /** The page on show now belongs where the history stands. */
  reset(): void;
}

/** A browser does not say that it has ignored a move, so the wait for one has an end. */
const RETURN_MS = 1000;

export function createPosition(history: RouterHistory): Position {
  let offset = 0;
  let returning: Promise<void> | undefined;
  let endWait: (() => void) | undefined;

  function undo(): void {
    if (offset === 0 || returning) return;
    returning = new Promise((resolve) => {
      const timer = setTimeout(() => endWait?.(), RETURN_MS);
      endWait = () => {
        clearTimeout(timer);
        returning = undefined;
        endWait = undefined;
        resolve();
      };
    });
    history.go(-offset);
  }

  return {
    get offset() {
      return offset;
    },
    get returning() {
      return returning;
    },
    onMove(delta) {
      offset += delta;
      endWait?.();
    },
    undo,
    reset() {
      offset = 0;
      endWait?.();
    },
  };
}
