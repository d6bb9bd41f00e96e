// Decides which of a date's numbers and words is the day, the month and the year.
import { refuse } from './converter.js';
import type { Orders } from './date-orders.js';
import type { Letter, NumberToken, Tokens } from './date-tokens.js';
import type { Meaning } from './date-words.js';

export type Parts = Record<Letter, string>;

export interface Reading {
  parts: Parts;
  /** What the names of weekdays in the text can mean. */
  weekdays: Set<number>[];
}

export interface Expectation {
  orders: Orders;
  /** How to write a date, for messages. */
  wanted: string;
}

const isOnlyMonth = (word: Meaning): boolean => !word.isFiller && word.weekdays.size === 0;

export function refuseAsNoDate({ wanted }: Expectation): never {
  refuse('format', `This is not a date. Write ${wanted}.`);
}

function monthAmong(words: Meaning[], expectation: Expectation): Meaning {
  const candidates = words.some(isOnlyMonth)
    ? words.filter(isOnlyMonth)
    : words.filter(({ months }) => months.size > 0);
  const months = new Set(candidates.flatMap((word) => [...word.months]));
  if (months.size === 0) refuseAsNoDate(expectation);
  if (months.size > 1) refuse('ambiguous', `The month is unclear. Write its whole name, or ${expectation.wanted}.`);
  return candidates.at(-1)!;
}

/** The year is the number that is marked as one, or is too long for a day. Failing that it is the last. */
function yearAmong(numbers: NumberToken[]): NumberToken | undefined {
  const bare = numbers.filter(({ letter }) => !letter);
  return numbers.find(({ letter }) => letter === 'Y') ?? bare.find(({ digits }) => digits.length > 3) ?? bare.at(-1);
}

/** Tells day from month by the order alone. Where the locale has both orders, only one of them may give a date. */
function byOrder(Y: string, [first, second]: [string, string], orders: string[], expectation: Expectation): Parts {
  if (orders.length === 0) refuse('ambiguous', `Start with the whole year: ${expectation.wanted}.`);
  const readings = orders.map((order) =>
    order.includes('dm') ? { Y, d: first, m: second } : { Y, m: first, d: second },
  );
  const possible = readings.filter(({ m }) => Number(m) <= 12);
  if (new Set(possible.map(({ m }) => Number(m))).size > 1)
    refuse('ambiguous', `Either ${first} or ${second} could be the month. Write the month's name.`);
  return possible[0] ?? readings[0]!;
}

function partsOf(numbers: NumberToken[], orders: string[], expectation: Expectation): Parts {
  const year = yearAmong(numbers) ?? refuseAsNoDate(expectation);
  const rest = numbers.filter((number) => number !== year);
  const [first, second] = rest as [NumberToken, NumberToken];
  if (first.letter || second.letter) {
    const [day, month] = first.letter === 'd' || second.letter === 'm' ? [first, second] : [second, first];
    if ((day.letter ?? 'd') !== 'd' || (month.letter ?? 'm') !== 'm') refuseAsNoDate(expectation);
    return { Y: year.digits, m: month.digits, d: day.digits };
  }
  if (year === numbers[1]) refuseAsNoDate(expectation);
  const startsWithYear = year === numbers[0];
  const fitting = orders.filter((order) => order.startsWith('Y') === startsWithYear);
  return byOrder(year.digits, [first.digits, second.digits], fitting, expectation);
}

export function readTokens({ numbers, words }: Tokens, expectation: Expectation): Reading {
  const month = numbers.length === 2 ? monthAmong(words, expectation) : undefined;
  const named: NumberToken[] = [...(month?.months ?? [])].map((number) => ({ digits: `${number}`, letter: 'm' }));
  const all = [...numbers, ...named];
  const otherWords = month ? words.filter((_, index) => index !== words.lastIndexOf(month)) : words;
  if (all.length !== 3 || otherWords.some(isOnlyMonth)) refuseAsNoDate(expectation);
  return {
    parts: partsOf(all, expectation.orders[words.length > 0 ? 'withWords' : 'bare'], expectation),
    weekdays: otherWords.filter((word) => !word.isFiller).map((word) => word.weekdays),
  };
}
