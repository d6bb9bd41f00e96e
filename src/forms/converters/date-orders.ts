// Learns from Intl in which order a locale writes day, month and year, such as `dmY`.
import { DATE_STYLES, formatOf, sampleDay } from './date-words.js';

/** Some locales have more than one order, and many turn it round beside a weekday. */
export interface Orders {
  /** For a date of numbers alone. */
  bare: string[];
  /** For three numbers among words. */
  withWords: string[];
}

const LETTERS: Record<string, string> = { day: 'd', month: 'm', year: 'Y' };
const SWAPPED: Record<string, string> = { dmY: 'mdY', mdY: 'dmY', Ymd: 'Ydm' };
/** A narrow month is a number in many locales. */
const NARROW_STYLE: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'narrow', day: 'numeric' };

export function ordersOf(locale: string): Orders {
  const orders: Orders = { bare: [], withWords: [] };
  for (const style of [...DATE_STYLES, NARROW_STYLE]) {
    const parts = formatOf(locale, style).formatToParts(sampleDay(1));
    const order = parts.map(({ type, value }) => (/^\p{Nd}+\.?$/u.test(value) && LETTERS[type]) || '').join('');
    if (order.length !== 3) continue;
    orders.withWords.push(order);
    if (!parts.some(({ value }) => /\p{L}/u.test(value))) orders.bare.push(order);
  }
  return orders;
}

/** The locale's usual order with its separator, such as `d.m.Y`. If that could be misread there, it is another. */
export function usualOrderOf(locale: string): string {
  const { bare, withWords } = ordersOf(locale);
  const isClear = (order: string): boolean => order in SWAPPED && !bare.includes(SWAPPED[order]!);
  const order = [...bare, ...withWords, 'Ymd'].find(isClear) ?? 'dmY';
  const [separator = '/'] = /[./-]/.exec(formatOf(locale).format(sampleDay(1))) ?? [];
  return [...order].join(separator);
}

/** The name of the locale's calendar, if that is not the Gregorian one. */
export function otherCalendarOf(locale: string): string | undefined {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  if (calendar === 'gregory' || calendar === 'iso8601') return;
  return new Intl.DisplayNames('en', { type: 'calendar' }).of(calendar);
}
