// Reads and writes decimal numbers as digits, so that no amount passes through a binary fraction.
import { refuse } from './converter.js';

export interface Notation {
  decimal: string;
  group: string;
  /** Whether groups before the last have two digits, as in 12,34,567. */
  hasPairs: boolean;
}

export interface Digits {
  isNegative: boolean;
  whole: string;
  fraction: string;
}

export function notationOf(locale: string, options?: Intl.NumberFormatOptions): Notation {
  const format = new Intl.NumberFormat(locale, { ...options, numberingSystem: 'latn', minimumFractionDigits: 1 });
  const parts = format.formatToParts(1_234_567);
  const part = (type: string): string => parts.find((part) => part.type === type)?.value ?? ' ';
  return { decimal: part('decimal'), group: part('group'), hasPairs: part('integer').length === 2 };
}

/** `typed` has been through `toPlain`. */
export function readDigits(typed: string, { decimal, group, hasPairs }: Notation): Digits {
  const example = `1234${decimal}5`;
  // A sign in front or behind, or an accountant's brackets.
  const [, before = '', body = '', after = ''] = /^([-+(]?) ?(.*?) ?([-)]?)$/.exec(typed.replace(/٫/g, decimal))!;
  const sign = before + after;
  if (!/^([-+]?|\(\))$/.test(sign) || !/^[\d.,'’٬ ]*\d[.,]?$/.test(body))
    refuse('format', `This is not a number. Write it like ${example}.`);

  const [grouped = '', fraction = '', extra] = body.split(decimal);
  // Spaces and apostrophes are a decimal mark nowhere, so they can group in any locale.
  const spaced = grouped.replaceAll(group, ' ').replace(/['’٬]/g, ' ');
  const isWellGrouped =
    /^(\d*|[1-9]\d{0,2}( \d{3})+)$/.test(spaced) || (hasPairs && /^[1-9]\d?( \d\d)* \d{3}$/.test(spaced));
  if (!isWellGrouped || extra !== undefined || /\D/.test(fraction)) {
    const other = decimal === '.' ? ',' : '.';
    const cause = body.includes(other) ? `The "${other}" is unclear` : 'The digits are grouped unclearly';
    refuse('ambiguous', `${cause} in ${body}. Use one "${decimal}" for decimals, like ${example}.`);
  }
  return { isNegative: sign === '-' || sign === '()', whole: spaced.replaceAll(' ', '') || '0', fraction };
}

export interface Range {
  min?: number;
  max?: number;
}

export function within(
  value: number,
  { min = -Infinity, max = Infinity }: Range,
  write: (value: number) => string,
): number {
  if (value < min) refuse('min', `Enter ${write(min)} or more.`);
  if (value > max) refuse('max', `Enter ${write(max)} or less.`);
  // Adding zero turns -0 into 0.
  return value + 0;
}
