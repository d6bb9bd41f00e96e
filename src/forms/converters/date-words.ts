// Learns from Intl the words that a locale writes in dates.
import { toPlain } from './plain-text.js';

/** What a word can mean. In Spanish, "mar" is both March and Tuesday. */
export interface Meaning {
  /** From 1 to 12. With several, the word is too short to tell. */
  months: Set<number>;
  /** From 0 for Sunday. */
  weekdays: Set<number>;
  /** Such as "of" and "de". */
  isFiller: boolean;
}

export type Vocabulary = Map<string, Meaning>;

export const DATE_STYLES: Intl.DateTimeFormatOptions[] = [
  {},
  { dateStyle: 'short' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  { dateStyle: 'full' },
  { year: 'numeric', month: '2-digit', day: '2-digit' },
  { year: 'numeric', month: 'numeric', day: 'numeric', weekday: 'short' },
  { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' },
  { year: 'numeric', month: 'long', day: 'numeric' },
  { year: 'numeric', month: 'long', day: 'numeric', weekday: 'long' },
  { weekday: 'long' },
  { month: 'long' },
  { month: 'short' },
];

/** Intl writes no ordinals, and people do. */
const ORDINAL_FILLERS = ['st', 'nd', 'rd', 'th', 'of', 'the', 'er', 'º', '°'];
const SHORTEST_PREFIX = 3;

/** The first days of the months of 2026, which fall on all seven weekdays. */
export const sampleDay = (month: number): Date => new Date(Date.UTC(2026, month - 1));

export const formatOf = (locale: string, style?: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' });

/** Words are compared without their letter case and their full stops. */
export const toComparable = (text: string): string =>
  toPlain(text).replace(/[İı]/g, 'i').toLowerCase().replace(/[. ]+/g, ' ').trim();

/** In English, as messages are. */
export const monthName = (month: number): string => formatOf('en', { month: 'long' }).format(sampleDay(month));

export const weekdayName = (day: Date): string => formatOf('en', { weekday: 'long' }).format(day);

function meaningIn(vocabulary: Vocabulary, word: string): Meaning {
  const meaning = vocabulary.get(word) ?? { months: new Set(), weekdays: new Set(), isFiller: false };
  vocabulary.set(word, meaning);
  return meaning;
}

function wordsOf(locale: string): Vocabulary {
  const words: Vocabulary = new Map();
  for (const style of DATE_STYLES) {
    const format = formatOf(locale, style);
    for (let month = 1; month <= 12; month++) {
      const day = sampleDay(month);
      for (const { type, value } of format.formatToParts(day)) {
        const word = toComparable(value);
        if (/^\d*$/.test(word)) continue;
        if (type === 'month') meaningIn(words, word).months.add(month);
        else if (type === 'weekday') meaningIn(words, word).weekdays.add(day.getUTCDay());
        else for (const filler of word.split(/[ ,/-]/)) meaningIn(words, filler).isFiller = true;
      }
    }
  }
  return words;
}

/** What people type for a name: its first letters, as in "Sept", with or without accents. */
function shortFormsOf(name: string): string[] {
  const unaccented = name
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC');
  return [name, unaccented]
    .flatMap((spelling) => Array.from(spelling, (_, index) => [...spelling].slice(0, index + 1).join('')))
    .filter((start) => start.length >= SHORTEST_PREFIX);
}

/** Every converter needs these, and learning them takes milliseconds. */
let englishWords: Vocabulary | undefined;

/** A locale's own words for dates. After them come the English ones, and the short forms of both. */
export function vocabularyOf(locale: string): Vocabulary {
  englishWords ??= wordsOf('en');
  const own = locale === 'en' ? englishWords : wordsOf(locale);
  const others: Vocabulary = new Map();
  for (const [name, { months, weekdays }] of [...own, ...englishWords]) {
    if (/\d/.test(name)) continue;
    for (const shortForm of shortFormsOf(name)) {
      const meaning = meaningIn(others, shortForm);
      for (const month of months) meaning.months.add(month);
      for (const weekday of weekdays) meaning.weekdays.add(weekday);
    }
  }
  for (const filler of ORDINAL_FILLERS) meaningIn(others, filler).isFiller = true;
  const isWord = ([word, meaning]: [string, Meaning]): boolean =>
    /\S$/.test(word) && (meaning.isFiller || meaning.months.size > 0 || meaning.weekdays.size > 0);
  return new Map([...others, ...own].filter(isWord));
}
