import { type Converter, type ConverterOptions, createConverter, refuse } from './converter.js';
import { notationOf, readDigits } from './decimal.js';
import { MAX_TYPED_LENGTH, toPlain } from './plain-text.js';
import { type Range, within } from './range.js';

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

  function write(value: number): string {
    const spelled = spell(value);
    return (spelled.length > MAX_TYPED_LENGTH ? value.toExponential() : spelled).replace('.', notation.decimal);
  }

  function parse(typed: string): number {
    const { isNegative, whole, fraction } = readDigits(toPlain(typed), notation);
    // Without the zeros at either end, as `spell` writes it.
    const digits = `${whole.replace(/^0+\B/, '')}.${fraction}`.replace(/\.?0*$/, '');
    const size = Number(digits);
    if (size === Infinity) refuse(isNegative ? 'min' : 'max', 'This number is too large to keep.');
    if (spell(size) !== digits) refuse('decimals', 'This has more digits than can be kept exactly.');
    return isNegative ? -size : size;
  }

  function read(input: unknown): number {
    const value = typeof input === 'string' ? parse(input) : input;
    if (typeof value !== 'number' || !Number.isFinite(value)) refuse('format', 'This has to be a number.');
    if (options.integer && !Number.isInteger(value)) refuse('decimals', 'Enter a whole number.');
    return within(value, options, write);
  }
  return createConverter(options, read, write);
}
