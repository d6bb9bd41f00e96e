import { DEFAULT_CONFIG, SPEED_NAMES, SPEEDS, type SpeedName } from '../simulation/config.js';
import { dayOf } from '../simulation/daily.js';
import { sharedRules } from '../simulation/rules.js';
import { inspectRun } from '../simulation/run.js';
import type { Setup } from '../simulation/setup.js';
import type { GameConfig, Mode } from '../simulation/types.js';
import { storageTrouble } from './trouble.js';

/** Each run has a key of its own, so two tabs never write over each other. */
const PREFIX = 'myriapod:game:run:';
const VERSION = 1;
const KEPT_RUNS = 10;
const BUSY_MILLISECONDS = 8;

/** All that is stored of a run. Its score is computed from the code each time. */
export interface StoredRun {
  code: string;
  /** An ISO date and time. */
  playedAt: string;
}

export interface Score extends StoredRun {
  mode: Mode;
  speed: SpeedName;
  score: number;
  steps: number;
  /** If it is a daily run. */
  day?: string;
}

/** The speed that a set-up is ranked under. A duel is not, nor is one with a layout, level or figures of its own. */
export function rankedSpeed({ mode, config, position, level }: Setup): SpeedName | undefined {
  const usual = { ...DEFAULT_CONFIG, title: config.title, speed: config.speed };
  const keys = Object.keys(usual) as (keyof GameConfig)[];
  if (mode === 'duel' || typeof level === 'object') return;
  if (position || keys.some((key) => config[key] !== usual[key])) return;
  return SPEED_NAMES.find((name) => SPEEDS[name] === config.speed);
}

let lastBreath = 0;

/** Lets the page draw and take keys between long runs, of which storage or a file may hold hundreds. */
export async function breathe(): Promise<void> {
  if (performance.now() - lastBreath < BUSY_MILLISECONDS) return;
  // A timer would wait for a second in a hidden tab.
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
  port1.close();
  lastBreath = performance.now();
}

/** Checks a run from storage or a file, and plays it to find its score. */
export async function judgeRun({ code, playedAt }: StoredRun): Promise<Score> {
  await breathe();
  const isIso =
    typeof playedAt === 'string' && /^\d{4}-\d\d-\d\d/.test(playedAt) && !Number.isNaN(Date.parse(playedAt));
  if (!isIso) throw new Error('Its date is not written as 2026-03-14T09:30:00Z is.');
  return inspectRun(code, ({ setup, rules }) => {
    const speed = rankedSpeed(setup);
    if (!speed) throw new Error('It was played with a set-up of its own.');
    const { mode } = setup;
    return { code: code.trim(), playedAt, mode, speed, score: rules.score(), steps: rules.tick(), day: dayOf(setup) };
  });
}

/** Writes a run at once. It throws if the storage is blocked or full. */
export function storeRun({ code, playedAt }: StoredRun): void {
  const key = PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-');
  try {
    localStorage.setItem(key, JSON.stringify({ version: VERSION, code, playedAt }));
  } catch (cause) {
    throw new Error(storageTrouble(cause, 'the score could not be saved'), { cause });
  }
}

/** The best runs of each mode and speed, best first. Runs that they have beaten are removed; unreadable ones stay. */
export async function readScores(): Promise<{ scores: Score[]; notice?: string }> {
  let entries: [string, string][];
  try {
    entries = Object.entries(localStorage).filter(([key]) => key.startsWith(PREFIX));
  } catch (error) {
    return { scores: [], notice: storageTrouble(error, 'scores and settings are not kept') };
  }

  // Without the rules, every run would look damaged.
  const failure = entries.length > 0 && (await sharedRules().catch((error: Error) => error));
  if (failure instanceof Error) return { scores: [], notice: failure.message };

  const read: [string, Score][] = [];
  for (const [key, text] of entries.sort()) {
    const score = await readEntry(text).catch(() => undefined);
    if (score) read.push([key, score]);
  }
  read.sort(
    ([, a], [, b]) => b.score - a.score || a.steps - b.steps || Date.parse(a.playedAt) - Date.parse(b.playedAt),
  );

  const scores: Score[] = [];
  for (const [key, score] of read) {
    const better = scores.filter(({ mode, speed }) => mode === score.mode && speed === score.speed);
    if (better.length < KEPT_RUNS && !better.some(({ code }) => code === score.code)) scores.push(score);
    else localStorage.removeItem(key);
  }
  const unread = entries.length - read.length;
  const notice = `Saved runs that are damaged or from a newer version: ${unread}. They are kept as they are.`;
  return { scores, notice: unread > 0 ? notice : undefined };
}

async function readEntry(text: string): Promise<Score | undefined> {
  const entry = JSON.parse(text);
  return entry.version === VERSION ? judgeRun(entry) : undefined;
}
