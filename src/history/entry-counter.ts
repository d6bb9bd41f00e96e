// `popstate` does not tell how far the user moved. The Navigation API does. Without it, the distance comes from the
// numbers that are stamped on our entries.
import { findNavigationApi } from '../platform/navigation-api.js';

/** What this library keeps in `history.state`. `myriapod` is the format's version. */
interface Stamp {
  myriapod: 1;
  index: number;
  state?: unknown;
}

export const stamp = (index: number, state?: unknown): Stamp => ({ myriapod: 1, index, state });

export function readStamp(): Stamp | undefined {
  const state = globalThis.history?.state;
  return state?.myriapod ? state : undefined;
}

export interface EntryCounter {
  /** The current entry's place in the stack. */
  readonly index: number;
  readonly key: string;
  /** Notes where the stack stands, after a write. */
  settle(): void;
  /** Gives the function that tells, during `popstate`, the distance of the move. */
  watch(signal: AbortSignal): () => number;
  go(delta: number): void;
}

export function createEntryCounter(): EntryCounter {
  // Held on to, because a script that runs later can take the name.
  const navigation = findNavigationApi();
  let lastIndex = 0;
  let lastLength = 0;

  /** Another length than we left means that other code has pushed. */
  function unstampedIndex(): number {
    const { length } = window.history;
    return length === lastLength ? lastIndex : length - 1;
  }

  const currentIndex = (): number => readStamp()?.index ?? unstampedIndex();

  function settle(index = currentIndex()): void {
    lastIndex = index;
    lastLength = window.history.length;
    if (navigation || window.history.state) return;
    try {
      window.history.replaceState({ myriapod: 1, index } satisfies Stamp, '');
    } catch {
      // Writes are being refused. The entry gets its stamp on the next visit.
    }
  }

  function measureByStamps(): number {
    const stamped = readStamp();
    // With no state it is a new fragment. With another script's state, it is most likely one step back.
    const guess = window.history.state ? -1 : 1;
    const delta = stamped ? stamped.index - unstampedIndex() : guess;
    settle(stamped?.index ?? lastIndex + delta);
    return delta;
  }

  return {
    get index() {
      return currentIndex();
    },
    get key() {
      return navigation?.currentEntry?.key ?? `${currentIndex()}`;
    },
    settle,
    watch(signal) {
      settle();
      if (!navigation) return measureByStamps;
      let delta = 0;
      const onChange = ({ from }: NavigationCurrentEntryChangeEvent): void => {
        const wasReplaced = from.index < 0;
        delta = wasReplaced ? 0 : navigation.currentEntry!.index - from.index;
      };
      navigation.addEventListener('currententrychange', onChange, { signal });
      return () => delta;
    },
    go(delta) {
      // `history.go` would count the entries of frames too.
      const target = navigation?.entries()[navigation.currentEntry!.index + delta];
      if (navigation && target) navigation.traverseTo(target.key).committed?.catch(() => {});
      else window.history.go(delta);
    },
  };
}
