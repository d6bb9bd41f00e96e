import { type Converter, type ConverterOptions, createConverter, refuse } from './converter.js';
import { notationOf, type Range, readDigits, within } from './decimal.js';
import { toPlain } from './plain-text.js';

export interface NumberOptions<Default = never> extends ConverterOptions<Default>, Range {
  /** Says what "." and "," mean. The default is `en`, which is also how `<input type="number">` submits. */
  locale?: string;
  /** Refuses a fraction. */
  integer?: boolean;
}

const spell = (value: number): string =>
  value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 });

/**
 * A number, as people write it in a locale.
 *
 * @example
 * number({ locale: 'de' }).convert('1.234,5'); // { value: 1234.5 }
 */
export function number<Default = never>(options: NumberOptions<Default> = {}): Converter<number | NoInfer<Default>> {
  const notation = notationOf(options.locale ?? 'en');
  const write = (value: number): string => spell(value).replace('.', notation.decimal);

  function parse(typed: string): number {
    const { isNegative, whole, fraction } = readDigits(toPlain(typed), notation);
    const digits = `${whole.replace(/^0+\B/, '')}.${fraction}`.replace(/\.?0*$/, '');
    if (spell(+digits) !== digits) refuse('decimals', 'This has more digits than can be kept exactly.');
    return isNegative ? -digits : +digits;
  }

  function read(input: unknown): number {
    const value = typeof input === 'string' ? parse(input) : input;
    if (typeof value !== 'number' || !Number.isFinite(value)) refuse('format', 'This has to be a number.');
    if (options.integer && !Number.isInteger(value)) refuse('decimals', 'Enter a whole number.');
    return within(value, options, write);
  }
  return createConverter(options, read, write);
}
