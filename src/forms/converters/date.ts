import { type Converter, type ConverterOptions, createConverter, refuse } from './converter.js';
import { ordersOf, otherCalendarOf, usualOrderOf } from './date-orders.js';
import { type Expectation, type Parts, type Reading, readTokens, refuseAsNoDate } from './date-parts.js';
import { createTokenizer, type Letter, type Tokens } from './date-tokens.js';
import { monthName, weekdayName } from './date-words.js';
import { escapeRegExp, toPlain } from './plain-text.js';

/** `min`, `max` and `default` are ISO dates, like the value. */
export interface DateOptions<Default = never> extends ConverterOptions<Default> {
  /**
   * `d`, `m` and `Y` with a separator, such as `d/m/Y` or `m-d-Y`. The separator is for presenting: any is read.
   * The default is the locale's order, or without a locale `Y-m-d`, as `<input type="date">` has it.
   */
  order?: string;
  /** The language of the names of months and weekdays. English ones are always read. */
  locale?: string;
  min?: string;
  max?: string;
}

const ISO_ORDER = 'Y-m-d';
const ISO_DATE = /^(?<Y>\d{4})-(?<m>\d\d)-(?<d>\d\d)$/;

const lettersOf = (order: string): string => order.replace(/[^a-z]/gi, '');

const fill = (order: string, parts: Parts): string => order.replace(/[dmY]/g, (letter) => parts[letter as Letter]);

const partsIn = (text: string, pattern: RegExp): Parts | undefined => pattern.exec(text)?.groups as Parts | undefined;

/** Matches what `present` writes, whatever the order's separator is, or if it has none. */
const patternOf = (order: string): RegExp =>
  new RegExp(`^${fill(escapeRegExp(toPlain(order)), { d: '(?<d>\\d\\d)', m: '(?<m>\\d\\d)', Y: '(?<Y>\\d{4})' })}$`);

function expectationOf(order: string, { locale, order: stated }: DateOptions<unknown>): Expectation {
  const { bare, withWords } = locale ? ordersOf(locale) : { bare: [], withWords: [] };
  // A stated order overrules the locale's. But where it says nothing of a year in front, Kyrgyz has the day next.
  const counts = (local: string): boolean => !stated || (local === 'Ydm' && lettersOf(stated) !== 'Ymd');
  const allWith = (local: string[]): string[] => [lettersOf(order), 'Ymd', ...local.filter(counts)];
  const example = fill(order, { d: '31', m: '12', Y: '2026' });
  return {
    orders: { bare: allWith(bare), withWords: allWith(withWords) },
    wanted: `${fill(order, { d: 'day', m: 'month', Y: 'year' })}, like ${example}`,
  };
}

/** Gives the ISO date, if the calendar has that day. */
function toIso({ parts: { Y, m, d }, weekdays }: Reading, expectation: Expectation): string {
  const [year, month, day] = [Number(Y), Number(m), Number(d)];
  if (d.length > 2) refuseAsNoDate(expectation);
  if (Y.length < 3) refuse('ambiguous', `The year ${Y} could be in any century. Write all four digits.`);
  if (Y.length !== 4 || year === 0) refuse('impossible', `There is no year ${Y}. Write four digits.`);
  if (month < 1 || month > 12) refuse('impossible', `There is no month ${m}. Write ${expectation.wanted}.`);

  const time = new Date(0);
  // Day 0 of the next month is the last of this one.
  time.setUTCFullYear(year, month, 0);
  const days = time.getUTCDate();
  if (day < 1 || day > days) refuse('impossible', `There is no day ${d}: ${monthName(month)} ${Y} has ${days} days.`);
  time.setUTCDate(day);
  if (weekdays.some((meanings) => !meanings.has(time.getUTCDay())))
    refuse('impossible', `The weekday does not fit: ${day} ${monthName(month)} ${Y} is a ${weekdayName(time)}.`);
  return time.toISOString().slice(0, 10);
}

/** Says what is wrong with a date that holds words of no known meaning. */
function refuseUnknown(typed: string, { numbers, words, unknown }: Tokens, expectation: Expectation): never {
  const lacksMonth = numbers.length === 2 && words.every(({ months }) => months.size === 0);
  const written = typed.match(/[\p{L}\p{M}]+/gu)?.find((word) => word.toLowerCase().endsWith(unknown[0]!));
  if (lacksMonth && written) refuse('impossible', `There is no month ${written}. Write ${expectation.wanted}.`);
  refuseAsNoDate(expectation);
}

/**
 * A calendar date, given as ISO text (`2026-12-31`), which no time zone can shift.
 *
 * @example
 * const day = date({ locale: 'de' });
 * day.convert('1. Februar 2026'); // { value: '2026-02-01' }
 * day.present('2026-02-01'); // '01.02.2026'
 */
export function date<Default = never>(options: DateOptions<Default> = {}): Converter<string | NoInfer<Default>> {
  const { locale, min, max } = options;
  const wished = options.order ?? (locale ? usualOrderOf(locale) : ISO_ORDER);
  if (!['dmY', 'mdY', 'Ymd'].includes(lettersOf(wished)))
    throw new TypeError(`"${wished}" is not an order of a date. Use "d/m/Y", "m/d/Y" or "Y/m/d", with any separator.`);
  // In Thailand, 24/3/2569 is a day of 2026. Only ISO text is sure to be Gregorian there.
  const otherCalendar = locale && otherCalendarOf(locale);
  const order = otherCalendar ? ISO_ORDER : wished;
  const presented = patternOf(order);
  const expectation = expectationOf(order, options);
  // Learning the words takes some milliseconds, which a field of `type="date"` never needs.
  let tokenize: ((typed: string) => Tokens) | undefined;

  function write(iso: string): string {
    const parts = partsIn(iso, ISO_DATE);
    if (!parts) throw new RangeError(`A date is ISO text, like 2026-12-31, not "${iso}".`);
    return fill(order, parts);
  }

  function parse(input: string): Reading {
    const typed = toPlain(input);
    const parts = partsIn(otherCalendar ? input : typed, presented);
    if (parts) return { parts, weekdays: [] };
    if (otherCalendar)
      refuse(
        'ambiguous',
        `This may be a date of the ${otherCalendar}. Write the Gregorian one as ${expectation.wanted}.`,
      );
    if (/\d:\d\d/.test(typed)) refuse('format', `Leave out the time: write ${expectation.wanted}.`);
    if (typed.startsWith('-')) refuseAsNoDate(expectation);
    tokenize ??= createTokenizer(locale ?? 'en');
    const tokens = tokenize(typed);
    if (tokens.unknown.length > 0) refuseUnknown(typed, tokens, expectation);
    return readTokens(tokens, expectation);
  }

  function read(input: unknown): string {
    if (typeof input !== 'string') refuseAsNoDate(expectation);
    const iso = toIso(parse(input), expectation);
    if (min && iso < min) refuse('min', `Enter ${write(min)} or later.`);
    if (max && iso > max) refuse('max', `Enter ${write(max)} or earlier.`);
    return iso;
  }
  return createConverter(options, read, write);
}
