import type { Setup } from './setup.js';

const DAY_MILLISECONDS = 24 * 60 * 60 * 1000;

/** Days are UTC dates, written as 2026-03-14. */
export const today = () => new Date().toISOString().slice(0, 10);

export const dayBefore = (day: string) => new Date(Date.parse(day) - DAY_MILLISECONDS).toISOString().slice(0, 10);

/** A day past the end of its month parses too, as one in the next month. */
export const isDay = (text: string) => /^\d{4}-\d\d-\d\d$/.test(text) && !!new Date(text).toJSON()?.startsWith(text);

/** The daily run is arcade with the digits of a date as its seed, however it was opened. */
export function dayOf({ mode, seed }: Pick<Setup, 'mode' | 'seed'>): string | undefined {
  const day = String(seed).replace(/^(19\d\d|2\d{3})(\d\d)(\d\d)$/, '$1-$2-$3');
  return mode === 'arcade' && isDay(day) ? day : undefined;
}
