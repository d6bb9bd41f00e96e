import MiniSearch from 'minisearch';
import type { Passage } from '../../article.js';
import { type Excerpt, excerptOf } from './excerpt.js';

export interface Hit {
  page: string;
  pageTitle: string;
  hash?: string;
  heading: string;
  excerpt: Excerpt;
}

/** Gives the best hit first. */
export type Search = (query: string) => Hit[];

/** People type questions, and these words say nothing of their topic. */
const FILLER_WORDS = new Set(['a', 'an', 'can', 'do', 'does', 'how', 'i', 'is', 'my', 'the', 'to', 'what']);

/** A shorter word is too often one slip away from another. */
const MIN_FUZZY_LENGTH = 5;

/** Signs split words too, as in `base=/shop` and `<a href>`. */
const toWords = (text: string): string[] => text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** `hashHistory` is found by its whole name, and by `hash` and `history`. */
const withParts = (word: string): string[] => [...new Set([word, ...word.split(/(?<=\p{Ll})(?=\p{Lu})/u)])];

const normalize = (word: string): string => word.normalize('NFKC').toLowerCase();

/** Indexes pages, each given by its name. The first passage of each has the page's title for its heading. */
export function createSearch(pages: Record<string, Passage[]>): Search {
  const passages = Object.entries(pages).flatMap(([page, ofPage]) =>
    ofPage.map((passage) => ({ ...passage, page, pageTitle: ofPage[0]!.heading })),
  );
  const index = new MiniSearch({
    fields: ['heading', 'pageTitle', 'text'],
    tokenize: toWords,
    processTerm: (word) => withParts(word).map(normalize),
    searchOptions: {
      processTerm: normalize,
      boost: { heading: 4 },
      prefix: true,
      fuzzy: (word) => (word.length >= MIN_FUZZY_LENGTH ? 0.2 : false),
    },
  });
  index.addAll(passages.map((passage, id) => ({ ...passage, id })));

  return (typed) => {
    const topicWords = toWords(typed).filter((word) => !FILLER_WORDS.has(normalize(word)));
    const query = topicWords.length > 0 ? topicWords.join(' ') : typed;
    // Spelling slips and missing words are forgiven only when nothing fits as typed.
    let results = index.search(query, { combineWith: 'AND', fuzzy: false });
    if (results.length === 0) results = index.search(query, { combineWith: 'AND' });
    if (results.length === 0) results = index.search(query, { combineWith: 'OR' });
    return results.map(({ id, terms }) => {
      const { text, ...place } = passages[id]!;
      return { ...place, excerpt: excerptOf(text, terms) };
    });
  };
}
