import { type Converter, type ConverterOptions, createConverter, refuse } from './converter.js';
import { createSignRemover } from './currency-signs.js';
import { type Notation, notationOf, readDigits } from './decimal.js';
import { toPlain } from './plain-text.js';
import { type Range, within } from './range.js';

/** `min`, `max` and `default` are in minor units, like the value. */
export interface MoneyOptions<Default = never> extends ConverterOptions<Default>, Range {
  /** Says what "." and "," mean. The default is `en`. */
  locale?: string;
  /** An ISO 4217 code. It sets the number of decimals, and the signs that can be typed. Without one: two, and none. */
  currency?: string;
}

/** The text before an amount's first digit, its digits with all that is between them, and the text after. */
const AROUND_DIGITS = /^(\D*)(\d(?:.*\d)?)(\D*)$/;

/** Refuses the ways to write an amount that are also ways to write another one. */
function refuseIfUnclear(typed: string, locale: string, { decimal, group }: Notation, decimals: number): void {
  const [, cents] = /\p{L}\.(\d+)\D*$/u.exec(typed) ?? [];
  if (cents && cents.length <= decimals && decimal === '.')
    refuse('ambiguous', `This could be ${cents} or 0.${cents}. Write one of those.`);
  // Where "12,-" is a round price, "-,50" is half a unit.
  const writesDashForZero = decimal === ',' || /['’]/.test(group);
  if (writesDashForZero && /^\D*-[.,]\d/.test(typed))
    refuse('ambiguous', `The dash could be a minus or a zero. Write a 0 before the "${decimal}".`);
  // On a Japanese receipt, a dash closes the amount so that nobody can add digits.
  if (/^ja\b/i.test(locale) && /\d[ 円]*-$/.test(typed))
    refuse('ambiguous', 'The closing dash could be a minus. Leave it out, or put it in front.');
}

/**
 * An amount in whole minor units, such as cents. Text is read as typed; a number is minor units already.
 *
 * @example
 * const euros = money({ locale: 'de', currency: 'EUR' });
 * euros.convert('1.234,50 €'); // { value: 123450 }
 * euros.present(123450); // '1234,50'
 */
export function money<Default = never>(options: MoneyOptions<Default> = {}): Converter<number | NoInfer<Default>> {
  const { locale = 'en' } = options;
  const currency = options.currency?.toUpperCase();
  const style = currency ? ({ style: 'currency', currency } as const) : undefined;
  const shown = notationOf(locale, style);
  // In Cape Verde an amount is written 12$50, and typed that way or as 12,50.
  const notation = shown.decimal === '$' ? { ...shown, decimal: ',' } : shown;
  const decimals = style ? new Intl.NumberFormat(locale, style).resolvedOptions().maximumFractionDigits! : 2;
  const removeSigns = createSignRemover(locale, currency);

  function write(units: number): string {
    if (!Number.isSafeInteger(units)) throw new RangeError(`Money is a whole number of minor units, not ${units}.`);
    const digits = `${Math.abs(units)}`.padStart(decimals + 1, '0');
    const amount = decimals > 0 ? digits.slice(0, -decimals) + shown.decimal + digits.slice(-decimals) : digits;
    return units < 0 ? `-${amount}` : amount;
  }

  function withoutCurrency(typed: string): string {
    const [, before, digits, after] = AROUND_DIGITS.exec(typed) ?? [];
    if (!digits) return typed;
    const amount = digits.replaceAll(shown.decimal, notation.decimal);
    const [inside] = /\p{Sc}/u.exec(amount) ?? [];
    if (inside) refuse('format', `Put "${inside}" before or after the whole amount.`);
    const [opening, closing] = removeSigns([before!, after!]);
    return opening!.replaceAll(' ', '') + amount + closing!.replaceAll(' ', '');
  }

  function parse(input: string): number {
    const typed = toPlain(input).toUpperCase();
    refuseIfUnclear(typed, locale, notation, decimals);
    const { isNegative, whole, fraction } = readDigits(withoutCurrency(typed), notation);
    if (fraction.length > decimals) {
      const limit = decimals > 0 ? `at most ${decimals} decimals` : 'no decimals';
      refuse('decimals', `An amount has ${limit}, and this has ${fraction.length} after the "${notation.decimal}".`);
    }
    const units = Number(whole + fraction.padEnd(decimals, '0'));
    if (!Number.isSafeInteger(units)) refuse('max', 'This amount is too large to keep exactly.');
    return isNegative ? -units : units;
  }

  function read(input: unknown): number {
    const units = typeof input === 'string' ? parse(input) : input;
    if (!Number.isSafeInteger(units))
      refuse('format', 'A stored amount has to be a whole number of cents, or the like.');
    return within(units as number, options, write);
  }
  return createConverter(options, read, write);
}
