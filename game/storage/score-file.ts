import { encodingOfJson } from '../../src/platform/json-encoding.js';
import { shown } from '../simulation/checks.js';
import { judgeRun, readScores, type StoredRun, storeRun } from './scores.js';

const FORMAT = 'myriapod-scores';
const VERSION = 1;
const MAX_BYTES = 5_000_000;
const MAX_RUNS = 200;

export function exportScores(scores: StoredRun[]): string {
  const runs = scores.map(({ code, playedAt }) => ({ code, playedAt }));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, runs }, null, 2)}\n`;
}

/** Adds a file's runs to the stored ones, and says what came of it. It rejects a file that is not an export. */
export async function importScores(file: Blob): Promise<string> {
  const runs = await readRuns(file);
  const known = new Set((await readScores()).scores.map(({ code }) => code));
  const faults: string[] = [];
  for (const [index, run] of runs.entries()) {
    const score = await judgeRun(run ?? {}).catch(({ message }) => void faults.push(`Run ${index + 1}: ${message}`));
    if (score && !known.has(score.code)) storeRun(score);
  }
  const added = (await readScores()).scores.filter(({ code }) => !known.has(code)).length;
  const summary = `Added ${added} of the file's ${runs.length} ${runs.length === 1 ? 'run' : 'runs'}.`;
  if (faults.length > 0) return `${summary} ${faults.length} could not be used. ${faults[0]}`;
  return added < runs.length ? `${summary} The rest were here already, or are not among the best.` : summary;
}

async function readRuns(file: Blob): Promise<StoredRun[]> {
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
  return content.runs;
}

function parse(bytes: Uint8Array) {
  try {
    return JSON.parse(new TextDecoder(encodingOfJson(bytes)).decode(bytes));
  } catch (cause) {
    throw new Error(`This file is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}
