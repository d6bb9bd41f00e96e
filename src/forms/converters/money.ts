import { type Converter, type ConverterOptions, createConverter, refuse } from './converter.js';
import { notationOf, type Range, readDigits, within } from './decimal.js';
import { toPlain } from './plain-text.js';

/** `min`, `max` and `default` are in minor units, like the value. */
export interface MoneyOptions<Default = never> extends ConverterOptions<Default>, Range {
  /** Says what "." and "," mean. The default is `en`. */
  locale?: string;
  /** An ISO 4217 code. It sets the number of decimals, and the signs that can be typed. Without one: two, and none. */
  currency?: string;
}

/** Such as US$, USD and $, the longest first. */
function signsOf(locale: string, currency: string): string[] {
  const signs = (['symbol', 'narrowSymbol', 'code'] as const).map((currencyDisplay) => {
    const parts = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay }).formatToParts(1);
    return toPlain(parts.find(({ type }) => type === 'currency')!.value).toUpperCase();
  });
  return signs.sort((one, other) => other.length - one.length);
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
  const { locale = 'en', currency } = options;
  const style = currency ? ({ style: 'currency', currency } as const) : undefined;
  const notation = notationOf(locale, style);
  const decimals = style ? new Intl.NumberFormat(locale, style).resolvedOptions().maximumFractionDigits! : 2;
  const signs = currency ? signsOf(locale, currency) : [];

  function write(units: number): string {
    if (!Number.isSafeInteger(units)) throw new RangeError(`Money is a whole number of minor units, not ${units}.`);
    const digits = `${Math.abs(units)}`.padStart(decimals + 1, '0');
    const amount = decimals ? digits.slice(0, -decimals) + notation.decimal + digits.slice(-decimals) : digits;
    return units < 0 ? `-${amount}` : amount;
  }

  function withoutCurrency(typed: string): string {
    const own = signs.find((sign) => typed.includes(sign));
    const [before = '', ...rest] = own ? typed.split(own) : [typed];
    const after = rest.join(own);
    if (/\d/.test(before) && /\d/.test(after)) refuse('format', `Put "${own}" before or after the whole amount.`);
    const amount = `${before.trim()} ${after.trim()}`.trim();
    const [other] = /\d/.test(amount) ? (/\p{L}*\p{Sc}|\b[A-Z]{3}\b/u.exec(amount) ?? []) : [];
    if (other)
      refuse('currency', currency ? `The amount has to be in ${currency}, not "${other}".` : `Leave out "${other}".`);
    return amount;
  }

  function parse(typed: string): number {
    // "12,-" is a round amount in much of Europe, and not a negative one.
    const amount = withoutCurrency(toPlain(typed).toUpperCase()).replace(/(\d)[.,]--?$/, '$1');
    const { isNegative, whole, fraction } = readDigits(amount, notation);
    if (fraction.length > decimals) {
      const limit = decimals ? `at most ${decimals} decimals` : 'no decimals';
      refuse('decimals', `An amount has ${limit}, and this has ${fraction.length} after the "${notation.decimal}".`);
    }
    const units = +(whole + fraction.padEnd(decimals, '0'));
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
