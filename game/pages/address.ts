import { StatusError } from 'myriapod';
import { shown } from '../simulation/checks.js';
import { MAX_SEED } from '../simulation/setup.js';
import { MODES, type Mode } from '../simulation/types.js';

export function parseMode(text: string): Mode {
  const mode = MODES.find((name) => name === text.toLowerCase());
  if (!mode) throw new StatusError(400, `Unknown mode ${shown(text)}. Use one of: ${MODES.join(', ')}.`);
  return mode;
}

export function parseSeed(text: string | string[] | undefined): number | undefined {
  if (text === undefined || text === '') return;
  if (/^\d+$/.test(String(text)) && Number(text) <= MAX_SEED) return Number(text);
  throw new StatusError(400, `The seed must be a whole number from 0 to ${MAX_SEED}, not ${shown(String(text))}.`);
}

export const today = () => new Date().toISOString().slice(0, 10);

/** The seed of a UTC date is its digits: 2026-03-14 gives 20260314. */
export function dailySeed(date: string): number {
  // A day past the end of its month parses too, as one in the next month.
  const real = /^\d{4}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date);
  if (!real)
    throw new StatusError(400, `${shown(date)} is not a date. Write it as year-month-day, such as ${today()}.`);
  return Number(date.replaceAll('-', ''));
}
