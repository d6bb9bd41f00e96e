import type { Level } from '../levels/level.js';
import { mendCode } from '../simulation/mend-code.js';
import { decodeReplay } from '../simulation/replay-code.js';
import { inspectRun } from '../simulation/run.js';
import { storageTrouble } from '../storage/trouble.js';
import { blankDraft, type Draft, toLevel } from './draft.js';
import { isClearOf, levelCode } from './level-code.js';
import { type StoredDraft, storedDrafts } from './stored-draft.js';
import { createUndoHistory } from './undo-history.js';

export type Workbench = ReturnType<typeof createWorkbench>;

const scoreOf = (code: string) => inspectRun(code, ({ rules }) => rules.score());

/** The draft with its undo history and its clear, kept in storage. `onChange` may be given a message to show. */
export function createWorkbench(onChange: (trouble?: string) => void) {
  const drafts = storedDrafts();
  const history = createUndoHistory<StoredDraft>(drafts.read('replaced') ?? drafts.read('current') ?? blankDraft());
  if (drafts.read('replaced')) history.change(drafts.read('current') ?? blankDraft());
  const level = () => toLevel(history.current());

  function save(name: string, draft: StoredDraft): string | undefined {
    try {
      drafts.write(name, draft);
    } catch (error) {
      return storageTrouble(error, 'this level is kept only in its link');
    }
  }

  const saving = (act: () => void) => () => {
    act();
    onChange(save('current', history.current()));
  };

  /** Undo and redo can cross between a remix and the draft before it. The one that is left stays stored. */
  const travelling = (travel: () => void) =>
    saving(() => {
      const left = history.current();
      travel();
      if (history.current().remixOf !== left.remixOf) save('replaced', left);
    });

  function change(changes: Partial<StoredDraft>, gesture?: unknown): void {
    const before = history.current();
    const keys = Object.keys(changes) as (keyof StoredDraft)[];
    if (keys.some((key) => changes[key] !== before[key]))
      saving(() => history.change({ ...before, ...changes }, gesture))();
  }

  return {
    draft: (): Draft => history.current(),
    canUndo: history.canUndo,
    canRedo: history.canRedo,
    undo: travelling(history.undo),
    redo: travelling(history.redo),
    change,
    code: () => levelCode(level(), history.current().clear),
    isCleared: () => isClearOf(level(), history.current().clear),

    /** Keeps a clear if it is the best on the level as it stands. */
    async addClear(clear: string): Promise<void> {
      const before = history.current().clear;
      if (isClearOf(level(), before) && (await scoreOf(before!).catch(() => 0)) >= (await scoreOf(clear))) return;
      change({ clear });
    },

    /** Starts from a shared level, once: after a reload the changes to it stay. It throws if the code is bad. */
    remix(code: string): void {
      const { name, quota, board } = decodeReplay(mendCode(code), 'level').setup.level as Level;
      if (history.current().remixOf === code) return;
      if (drafts.read('current')) save('replaced', history.current());
      change({ name, quota, board, clear: undefined, remixOf: code });
    },

    /** Takes in what another tab has stored, as a step that can be undone. */
    reload(): void {
      const stored = drafts.read('current');
      if (!stored || JSON.stringify(stored) === JSON.stringify(history.current())) return;
      history.change(stored, 'another tab');
      onChange();
    },
  };
}
