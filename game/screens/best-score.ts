import { dayBefore, today } from '../simulation/daily.js';
import type { Run } from '../simulation/run.js';
import { readDailyBest, storeDailyRun } from '../storage/daily-runs.js';
import { rankedSpeed, readScores, storeRun } from '../storage/scores.js';
import { storageTrouble } from '../storage/trouble.js';
import { setText } from '../ui/element.js';
import type { Cabinet } from './cabinet.js';
import { dailyOf } from './wording.js';

/** The best score of each set-up in a mounted game, which holds even where nothing can be stored. */
const memories = new WeakMap<object, Map<string, number>>();

export type Best = ReturnType<typeof trackBest>;

/** Shows the score to beat for a run's mode and speed, or for its day, and stores the run when it ends. */
export function trackBest({ frame, signal }: Cabinet, run: Run) {
  const memory = memories.get(frame) ?? new Map<string, number>();
  const day = dailyOf(run);
  // A run that was begun on its day may be finished after midnight.
  const onTime = day === today() || (day === dayBefore(today()) && run.rules.tick() > 0);
  const key = () => day ?? `${run.setup.mode} ${run.setup.config.speed} ${typeof run.setup.level}`;
  const toBeat = () => memory.get(key()) ?? 0;
  const value = () => Math.max(toBeat(), run.rules.score());
  const show = () => setText(frame.best.value, value());
  memories.set(frame, memory);

  async function load(): Promise<void> {
    const { scores, notice } = await readScores();
    const speed = rankedSpeed(run.setup);
    const top = scores.find((score) => score.mode === run.setup.mode && score.speed === speed);
    const stored = day ? await readDailyBest(day, scores) : (top?.score ?? 0);
    if (signal.aborted) return;
    if (notice) frame.notify(notice);
    memory.set(key(), Math.max(toBeat(), stored));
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
      if (day) {
        storeDailyRun(day, { code, onTime }).catch((error) =>
          frame.notify(storageTrouble(error, 'the score could not be saved')),
        );
      }
      try {
        if (rankedSpeed(run.setup)) storeRun({ code, playedAt: new Date().toISOString() });
      } catch (error) {
        frame.notify((error as Error).message);
      }
      return record;
    },
  };
}
