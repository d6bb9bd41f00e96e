import { type Converter, type ConverterOptions, createConverter, refuse } from './converter.js';
import { toPlain } from './plain-text.js';

/** `min`, `max` and `default` are ISO dates, like the value. */
export interface DateOptions<Default = never> extends ConverterOptions<Default> {
  /**
   * `d`, `m` and `Y` with a separator, such as `d/m/Y` or `m-d-Y`. The separator is for presenting: any is read.
   * The default is `Y-m-d`, as `<input type="date">` has it.
   */
  order?: string;
  min?: string;
  max?: string;
}

type Parts = Record<string, string>;

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const PART_NAMES: Parts = { d: 'day', m: 'month', Y: 'year' };

const monthNamed = (word: string): number =>
  word.length < 3 ? 0 : MONTHS.findIndex((month) => month.toLowerCase().startsWith(word.toLowerCase())) + 1;

function daysIn(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 ? 28 + +isLeap : [4, 6, 9, 11].includes(month) ? 30 : 31;
}

/**
 * A calendar date, given as ISO text (`2026-12-31`), which no time zone can shift.
 *
 * @example
 * const day = date({ order: 'd/m/Y' });
 * day.convert('1.2.2026'); // { value: '2026-02-01' }
 * day.present('2026-02-01'); // '01/02/2026'
 */
export function date<Default = never>(options: DateOptions<Default> = {}): Converter<string | NoInfer<Default>> {
  const { order = 'Y-m-d', min, max } = options;
  const stated = order.replace(/[^a-z]/gi, '');
  if (!['dmY', 'mdY', 'Ymd'].includes(stated))
    throw new TypeError(`"${order}" is not an order of a date. Use "d/m/Y", "m/d/Y" or "Y/m/d", with any separator.`);

  const fill = (parts: Parts): string => order.replace(/[dmY]/g, (letter) => parts[letter]!);
  const wanted = `${fill(PART_NAMES)}, like ${fill({ d: '31', m: '12', Y: '2026' })}`;

  function write(iso: string): string {
    const [, Y, m, d] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(iso) ?? [];
    if (!Y) throw new RangeError(`A date is ISO text, like 2026-12-31, not "${iso}".`);
    return fill({ Y, m: m!, d: d! });
  }

  /** A month's name, or a year in front, settles the order whatever is stated. */
  function orderOf([first, second]: string[]): string {
    if (/^\d{4}$/.test(first!)) return 'Ymd';
    if (/\D/.test(first! + second!)) return /\D/.test(first!) ? 'mdY' : 'dmY';
    return stated === 'Ymd' ? refuse('ambiguous', `Start with the whole year: ${wanted}.`) : stated;
  }

  function split(typed: string): Parts {
    if (/\d:\d\d/.test(typed)) refuse('format', `Leave out the time: write ${wanted}.`);
    const words = typed.replace(/(\d)(st|nd|rd|th)\b/i, '$1').match(/\d+|[a-z]+/gi);
    if (words?.length !== 3 || !/^[\da-z][\da-z ./,\\年月日년월일-]*$/i.test(typed))
      refuse('format', `This is not a date. Write ${wanted}.`);
    const letters = orderOf(words);
    return Object.fromEntries(words.map((word, index) => [letters[index], word]));
  }

  function read(input: unknown): string {
    if (typeof input !== 'string') refuse('format', `This is not a date. Write ${wanted}.`);
    const { Y = '', m = '', d = '' } = split(toPlain(input));
    const month = /\D/.test(m) ? monthNamed(m) : +m;
    if (!/^\d+ \d\d?$/.test(`${Y} ${d}`)) refuse('format', `This is not a date. Write ${wanted}.`);
    if (Y.length < 3) refuse('ambiguous', `The year ${Y} could be in any century. Write all four digits.`);
    if (Y.length !== 4 || !+Y) refuse('impossible', `There is no year ${Y}. Write four digits.`);
    if (!MONTHS[month - 1]) refuse('impossible', `There is no month ${m}. Write ${wanted}.`);
    const days = daysIn(+Y, month);
    if (!+d || +d > days) refuse('impossible', `There is no day ${d}: ${MONTHS[month - 1]} ${Y} has ${days} days.`);

    const iso = `${Y}-${`${month}`.padStart(2, '0')}-${d.padStart(2, '0')}`;
    if (min && iso < min) refuse('min', `Enter ${write(min)} or later.`);
    if (max && iso > max) refuse('max', `Enter ${write(max)} or earlier.`);
    return iso;
  }
  return createConverter(options, read, write);
}
