import { refuse } from './converter.js';

/** Longer text is no date and no number, and is not searched. */
export const MAX_TYPED_LENGTH = 100;

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Unicode keeps each script's digits in a run from 0 to 9. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (isDigit(first - 1)) first--;
  return `${(code - first) % 10}`;
}

/** Brings the many digits, dashes and spaces that keyboards and pasting give down to those of ASCII. */
export function toPlain(typed: string): string {
  if (typed.length > MAX_TYPED_LENGTH) refuse('format', `This is too long: ${typed.length} characters.`);
  return (
    typed
      .normalize('NFC')
      // Only the wide forms: in all of NFKC, "2²" would become 22.
      .replace(/[！-～￠-￦]/g, (wide) => wide.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      .replace(/(?!\d)\p{Nd}/gu, digitValue)
      .replace(/[\p{Pd}−]/gu, '-')
      .replace(/\s+/g, ' ')
      .trim()
  );
}

/** For a RegExp with the `u` flag. */
export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

export const longestFirst = (texts: Iterable<string>): string[] =>
  [...texts].sort((one, other) => other.length - one.length);
