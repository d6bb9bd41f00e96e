import { StatusError } from 'myriapod';
import { QUEST } from '../levels/quest.js';
import { shown } from '../simulation/checks.js';
import { isDay, today } from '../simulation/daily.js';
import { MAX_SEED } from '../simulation/setup.js';
import { MODES, type Mode } from '../simulation/types.js';

type QueryValue = string | string[] | undefined;

/** A link in a sentence often takes the punctuation after it along. */
export const withoutPunctuation = (text: string) => /^.*[\p{L}\p{N}]/su.exec(text)?.[0] ?? '';

export function parseMode(text: string): Mode {
  const mode = MODES.find((name) => name === withoutPunctuation(text).toLowerCase());
  if (!mode) throw new StatusError(400, `Unknown mode ${shown(text)}. Use one of: ${MODES.join(', ')}.`);
  return mode;
}

function parseWhole(name: string, text: QueryValue, least: number, most: number): number | undefined {
  if (text === undefined || text === '') return;
  const digits = withoutPunctuation(String(text));
  if (/^\d+$/.test(digits) && Number(digits) >= least && Number(digits) <= most) return Number(digits);
  throw new StatusError(400, `${name} must be a whole number from ${least} to ${most}, not ${shown(String(text))}.`);
}

export const parseSeed = (text: QueryValue) => parseWhole('The seed', text, 0, MAX_SEED);
export const parseLevel = (text: QueryValue) => parseWhole('The level', text, 1, QUEST.length);
export const parsePlayers = (text: QueryValue) => parseWhole('The number of players', text, 1, 2) as 1 | 2 | undefined;

/** The seed of a UTC date is its digits: 2026-03-14 gives 20260314. */
export function dailySeed(date: string): number {
  if (isDay(date)) return Number(date.replaceAll('-', ''));
  throw new StatusError(400, `${shown(date)} is not a date. Write it as year-month-day, such as ${today()}.`);
}
