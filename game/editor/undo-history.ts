const MAX_UNDOS = 200;

export type UndoHistory<State> = ReturnType<typeof createUndoHistory<State>>;

/** A value with undo and redo. */
export function createUndoHistory<State>(first: State) {
  const past: State[] = [];
  const future: State[] = [];
  let present = first;
  let lastGesture: unknown;

  function travel(from: State[], to: State[]): void {
    if (from.length === 0) return;
    to.push(present);
    present = from.pop()!;
    lastGesture = undefined;
  }

  return {
    current: () => present,
    canUndo: () => past.length > 0,
    canRedo: () => future.length > 0,
    undo: () => travel(past, future),
    redo: () => travel(future, past),

    /** Changes in a row with the same `gesture`, such as the squares of one stroke, are undone together. */
    change(next: State, gesture: unknown = Symbol()): void {
      if (next === present) return;
      if (gesture !== lastGesture) past.push(present);
      if (past.length > MAX_UNDOS) past.shift();
      future.length = 0;
      present = next;
      lastGesture = gesture;
    },
  };
}
