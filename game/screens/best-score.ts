import type { Run } from '../simulation/run.js';
import { rankedSpeed, readScores, storeRun } from '../storage/scores.js';
import { setText } from '../ui/element.js';
import type { Cabinet } from './cabinet.js';

/** The best score of each set-up in a mounted game, which holds even where nothing can be stored. */
const memories = new WeakMap<object, Map<string, number>>();

/** Shows the score to beat for a run's mode and speed, and stores the run when it ends. */
export function trackBest({ frame, signal }: Cabinet, run: Run) {
  const memory = memories.get(frame) ?? new Map<string, number>();
  const key = () => `${run.setup.mode} ${run.setup.config.speed}`;
  const toBeat = () => memory.get(key()) ?? 0;
  const value = () => Math.max(toBeat(), run.rules.score());
  const show = () => setText(frame.best.value, value());
  memories.set(frame, memory);

  async function load(): Promise<void> {
    const { scores, notice } = await readScores();
    if (signal.aborted) return;
    if (notice) frame.notify(notice);
    const speed = rankedSpeed(run.setup);
    const top = scores.find((score) => score.mode === run.setup.mode && score.speed === speed);
    memory.set(key(), Math.max(toBeat(), top?.score ?? 0));
    show();
  }

  return {
    load,
    show,
    value,
    /** Says whether the run set a record. */
    finish(code: string): boolean {
      const record = run.rules.score() > toBeat();
      memory.set(key(), value());
      try {
        if (rankedSpeed(run.setup)) storeRun({ code, playedAt: new Date().toISOString() });
      } catch (error) {
        frame.notify((error as Error).message);
      }
      return record;
    },
  };
}
