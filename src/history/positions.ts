/** What this library keeps in `history.state`. `myriapod` is the format's version. */
export interface Stamp {
  myriapod: 1;
  index: number;
  state?: unknown;
}

export const readStamp = (): Stamp | undefined => (history.state?.myriapod ? history.state : undefined);

/** The Navigation API, in browsers that have it and on pages where it works. */
export const navigationApi = (): Navigation | undefined =>
  globalThis.navigation?.currentEntry ? navigation : undefined;

/**
 * `popstate` does not tell how far the user moved. The Navigation API does. Without it, the distance comes from the
 * stamps on our own entries, and is a guess for an entry that other code pushed.
 */
export function trackPositions(): {
  /** The stamp for the entry that is about to be written. */
  stamp(push: boolean, state: unknown): Stamp;
  /** Call it after each write. */
  settle(): void;
  listen(listener: (delta: number) => void): () => void;
} {
  let index: number | undefined;
  let length = 0;

  // A longer stack than we left means that others have pushed.
  const position = (): number => readStamp()?.index ?? (history.length === length ? index! : history.length - 1);
  const settle = (): void => {
    index = position();
    length = history.length;
  };

  return {
    settle,
    stamp(push, state) {
      const stamp: Stamp = { myriapod: 1, index: position() };
      if (push && history.state === null && !navigationApi()) history.replaceState(stamp, '');
      return { ...stamp, index: stamp.index + +push, state };
    },
    listen(listener) {
      const listening = new AbortController();
      const api = navigationApi();
      let delta = 0;
      settle();
      api?.addEventListener(
        'currententrychange',
        ({ from, navigationType }) => {
          delta = navigationType === 'traverse' ? api.currentEntry!.index - from.index : +(navigationType === 'push');
        },
        listening,
      );
      addEventListener(
        'popstate',
        () => {
          if (!api) {
            const stamp = readStamp();
            const from = stamp && history.length !== length ? history.length - 1 : index!;
            // No state: a new fragment. Another's state: most likely one step back.
            delta = stamp ? stamp.index - from : history.state === null ? 1 : -1;
            index = from + delta;
            length = history.length;
            if (history.state === null) history.replaceState({ myriapod: 1, index } satisfies Stamp, '');
          }
          listener(delta);
        },
        listening,
      );
      return () => listening.abort();
    },
  };
}
