// Splits a typed date into its numbers and its words.
import { type Meaning, toComparable, vocabularyOf } from './date-words.js';
import { escapeRegExp, longestFirst } from './plain-text.js';

export type Letter = 'd' | 'm' | 'Y';

export interface NumberToken {
  digits: string;
  /** The part that a mark such as 月 says it is. */
  letter?: Letter;
}

export interface Tokens {
  numbers: NumberToken[];
  words: Meaning[];
  /** What is neither a number, a known word nor a separator. */
  unknown: string[];
}

const MARKS: Record<string, Letter> = { 年: 'Y', 년: 'Y', 月: 'm', 월: 'm', 日: 'd', 일: 'd', 号: 'd', 號: 'd' };
/** The marks for month and day also start the names of Monday and Sunday. */
const MARKED_NUMBER = `(?<marked>\\d+) ?(?<mark>[年년日일号號]|[月월](?!$))(?![曜요])`;
const SEPARATOR = '[ ,/\\\\()-]';

export function createTokenizer(locale: string): (typed: string) => Tokens {
  const vocabulary = vocabularyOf(locale);
  // A name can hold a number, as the Vietnamese "tháng 3" does.
  const names = longestFirst(vocabulary.keys()).map((word) => escapeRegExp(word) + (/\d$/.test(word) ? '(?!\\d)' : ''));
  const token = new RegExp(
    `${MARKED_NUMBER}|(?<word>${names.join('|')})|(?<digits>\\d+)|${SEPARATOR}|(?<unknown>[\\p{L}\\p{M}]+|.)`,
    'gu',
  );

  return (typed) => {
    const tokens: Tokens = { numbers: [], words: [], unknown: [] };
    for (const { groups } of toComparable(typed).matchAll(token)) {
      const { marked, mark, word, digits, unknown } = groups!;
      if (marked) tokens.numbers.push({ digits: marked, letter: MARKS[mark!] });
      else if (digits) tokens.numbers.push({ digits });
      else if (word) tokens.words.push(vocabulary.get(word)!);
      else if (unknown) tokens.unknown.push(unknown);
    }
    return tokens;
  };
}
