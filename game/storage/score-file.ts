import { encodingOfJson } from '../../src/platform/json-encoding.js';
import { shown } from '../simulation/checks.js';
import { type DailyRun, importDailyRun, readDailyRuns } from './daily-runs.js';
import { isStarCount, readStars, storeStars } from './progress.js';
import { judgeRun, readScores, type StoredRun, storeRun } from './scores.js';

const FORMAT = 'myriapod-scores';
const VERSION = 1;
const MAX_BYTES = 5_000_000;
const MAX_RUNS = 200;
/** Ten years of them. */
const MAX_DAILY_RUNS = 3660;

interface Content {
  runs: StoredRun[];
  /** The quest's stars, level by level. These two are left out when there are none. */
  stars?: number[];
  daily?: DailyRun[];
}

export function exportScores(scores: StoredRun[]): string {
  const runs = scores.map(({ code, playedAt }) => ({ code, playedAt }));
  const [stars, daily] = [readStars(), readDailyRuns().slice(-MAX_DAILY_RUNS)];
  const content: Content = { runs, ...(stars.some(Boolean) && { stars }), ...(daily.length > 0 && { daily }) };
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...content }, null, 2)}\n`;
}

/** Adds a file's content to what is stored, and says what came of it. It rejects a file that is not an export. */
export async function importScores(file: Blob): Promise<string> {
  const { runs, stars = [], daily = [] } = await readContent(file);
  return [await importRuns(runs), importStars(stars), await importDailyRuns(daily)].filter(Boolean).join(' ');
}

function importStars(stars: number[]): string {
  const before = readStars();
  const better = before.flatMap((won, index) => (stars[index]! > won ? index : []));
  for (const index of better) storeStars(index + 1, stars[index]!);
  return better.length > 0 ? `Levels with more stars: ${better.length}.` : '';
}

async function importDailyRuns(daily: DailyRun[]): Promise<string> {
  const faults: string[] = [];
  for (const [index, run] of daily.entries()) {
    await importDailyRun(run ?? {}).catch(({ message }) => faults.push(`Daily run ${index + 1}: ${message}`));
  }
  if (faults.length > 0) return `${faults.length} of its ${daily.length} daily runs could not be used. ${faults[0]}`;
  return daily.length > 0 ? `Daily runs read: ${daily.length}.` : '';
}

async function importRuns(runs: StoredRun[]): Promise<string> {
  const known = new Set((await readScores()).scores.map(({ code }) => code));
  const faults: string[] = [];
  for (const [index, run] of runs.entries()) {
    const score = await judgeRun(run ?? {}).catch((error: Error) => error);
    if (score instanceof Error) faults.push(`Run ${index + 1}: ${score.message}`);
    else if (!known.has(score.code)) storeRun(score);
  }
  const added = (await readScores()).scores.filter(({ code }) => !known.has(code)).length;
  const summary = `Added ${added} of the file's ${runs.length} ${runs.length === 1 ? 'run' : 'runs'}.`;
  if (faults.length > 0) return `${summary} ${faults.length} could not be used. ${faults[0]}`;
  return added < runs.length ? `${summary} The rest were here already, or are not among the best.` : summary;
}

async function readContent(file: Blob): Promise<Content> {
  if (file.size > MAX_BYTES) throw new Error(`This file is too large: the limit is ${MAX_BYTES / 1e6} MB.`);
  const content = parse(new Uint8Array(await file.arrayBuffer()));
  if (content?.format !== FORMAT) throw new Error('This file is not an export of Myriapod scores.');
  if (content.version > VERSION) {
    throw new Error(`This file needs a newer version of the game (format ${content.version}; this is ${VERSION}).`);
  }
  if (content.version !== VERSION) {
    throw new Error(`This file's version must be the number ${VERSION}, not ${shown(content.version)}.`);
  }
  if (!Array.isArray(content.runs)) throw new Error(`This file's runs must be a list, not ${shown(content.runs)}.`);
  if (content.runs.length > MAX_RUNS) throw new Error(`This file has too many runs: the limit is ${MAX_RUNS}.`);
  const { stars = [], daily = [] } = content;
  if (!Array.isArray(stars) || !stars.every(isStarCount)) {
    throw new Error("This file's stars must be a list of whole numbers from 0 to 3.");
  }
  if (!Array.isArray(daily) || daily.length > MAX_DAILY_RUNS) {
    throw new Error(`This file's daily runs must be a list of at most ${MAX_DAILY_RUNS}.`);
  }
  return content;
}

function parse(bytes: Uint8Array) {
  try {
    return JSON.parse(new TextDecoder(encodingOfJson(bytes)).decode(bytes));
  } catch (cause) {
    throw new Error(`This file is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}
