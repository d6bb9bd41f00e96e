// Reads decimal numbers as digits, so that no amount passes through a binary fraction.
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

/** As in "12,-", "12.--", "12:-", "12/-" and "12,=": the amount is round, and not negative. */
const CLOSING_DASH = /(?<=\d) ?[.,:/] ?(--?|=)(?= ?\)?$)/;
/** A sign in front or behind, or an accountant's brackets. */
const SIGNED = /^([-+(]?) ?(.*?) ?([-)]?)$/;
/** `<input type="number">` submits an exponent as it was typed. */
const EXPONENT = /(?<=\d)e([-+]?\d{1,3})$/i;
/** These are a decimal mark nowhere, so they can group digits in any locale. */
const ALWAYS_A_GROUP_MARK = /['’٬⹁]/g;

export function notationOf(locale: string, options?: Intl.NumberFormatOptions): Notation {
  const format = new Intl.NumberFormat(locale, { ...options, numberingSystem: 'latn', minimumFractionDigits: 1 });
  const parts = format.formatToParts(1_234_567);
  const part = (type: string): string => parts.find((part) => part.type === type)?.value ?? ' ';
  return { decimal: part('decimal'), group: part('group'), hasPairs: part('integer').length === 2 };
}

const exampleIn = ({ decimal }: Notation): string => `1234${decimal}5`;

function splitAtDecimal(body: string, notation: Notation): Pick<Digits, 'whole' | 'fraction'> {
  const { decimal, group, hasPairs } = notation;
  const [grouped = '', fraction = '', extra] = body.split(decimal);
  const spaced = grouped.replaceAll(group, ' ');
  const isWellGrouped =
    /^(\d*|[1-9]\d{0,2}( \d{3})+)$/.test(spaced) || (hasPairs && /^[1-9]\d?( \d\d)* \d{3}$/.test(spaced));
  if (!isWellGrouped || extra !== undefined || /\D/.test(fraction)) {
    const other = decimal === '.' ? ',' : '.';
    const cause = body.includes(other) ? `The "${other}" is unclear` : 'The digits are grouped unclearly';
    refuse('ambiguous', `${cause} in ${body}. Use one "${decimal}" for decimals, like ${exampleIn(notation)}.`);
  }
  return { whole: spaced.replaceAll(' ', '') || '0', fraction };
}

function movePoint(
  { whole, fraction }: Pick<Digits, 'whole' | 'fraction'>,
  places: number,
): Omit<Digits, 'isNegative'> {
  const zeros = '0'.repeat(Math.abs(places));
  const digits = places < 0 ? zeros + whole + fraction : whole + fraction + zeros;
  const point = whole.length + Math.max(places, 0);
  return { whole: digits.slice(0, point), fraction: digits.slice(point).replace(/0+$/, '') };
}

/** `typed` has been through `toPlain`. */
export function readDigits(typed: string, notation: Notation): Digits {
  const { decimal, group } = notation;
  const tidy = typed.replace(/٫/g, decimal).replace(ALWAYS_A_GROUP_MARK, ' ').replace(CLOSING_DASH, '');
  const [, before = '', unsigned = '', after = ''] = SIGNED.exec(tidy)!;
  const [body = '', exponent] = unsigned.split(EXPONENT);
  const sign = before + after;
  const isNumber = /^([-+]?|\(\))$/.test(sign) && /^[\d., ]*\d[.,]?$/.test(body.replaceAll(group, ','));
  if (!isNumber) refuse('format', `This is not a number. Write it like ${exampleIn(notation)}.`);

  const isNegative = sign === '-' || sign === '()';
  if (exponent === undefined) return { isNegative, ...splitAtDecimal(body, notation) };
  // Nobody groups the digits before an exponent, so "1.500e3" in German comes from another notation.
  return { isNegative, ...movePoint(splitAtDecimal(body, { ...notation, group: ' ' }), Number(exponent)) };
}
