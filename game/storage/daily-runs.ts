import { dayBefore, dayOf, isDay, today } from '../simulation/daily.js';
import { inspectRun } from '../simulation/run.js';
import { createRecords } from './records.js';
import { breathe, rankedSpeed, type Score } from './scores.js';

/** A day's best run. Its score is computed from the code each time. */
export interface DailyRun {
  code: string;
  /** Whether a run of that day was played on the day itself, which is what a streak counts. */
  onTime: boolean;
}

const days = () =>
  createRecords<DailyRun>('daily', ({ code, onTime }) => typeof code === 'string' && typeof onTime === 'boolean');

const judge = (code: string) =>
  inspectRun(code, ({ setup, rules }) => ({ day: rankedSpeed(setup) && dayOf(setup), score: rules.score() }));

/** The score of a day's best run, at any speed. Runs among the best of all count too. */
export async function readDailyBest(day: string, scores: Score[]): Promise<number> {
  const code = days().read(day)?.code;
  const stored = code === undefined ? undefined : await judge(code).catch(() => undefined);
  return Math.max(stored?.score ?? 0, ...scores.filter((run) => run.day === day).map(({ score }) => score));
}

/** Marks the day as played at once, for the streak, and then keeps the better of the two runs. */
export async function storeDailyRun(day: string, run: DailyRun): Promise<void> {
  const before = days().read(day);
  const onTime = run.onTime || !!before?.onTime;
  days().write(day, { code: before?.code ?? run.code, onTime });
  if (!before) return;
  const [old, fresh] = await Promise.all([judge(before.code).catch(() => undefined), judge(run.code)]);
  if (!old || fresh.score > old.score) days().write(day, { code: run.code, onTime });
}

/** Adds a run from a file, under the day that its seed names. */
export async function importDailyRun({ code, onTime }: DailyRun): Promise<void> {
  await breathe();
  const { day } = await judge(code);
  if (!day) throw new Error('It is not a daily run.');
  await storeDailyRun(day, { code: code.trim(), onTime: onTime === true });
}

export const readDailyRuns = (): DailyRun[] =>
  days()
    .names()
    .filter(isDay)
    .sort()
    .flatMap((day) => days().read(day) ?? []);

/** The days in a row with a run played on time. Today, until it is over, does not break it. */
export function readStreak(): number {
  const isPlayed = (day: string) => days().read(day)?.onTime;
  let streak = 0;
  for (let day = isPlayed(today()) ? today() : dayBefore(today()); isPlayed(day); day = dayBefore(day)) streak++;
  return streak;
}
