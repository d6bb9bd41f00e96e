/** A short piece of a passage, in runs of text that are or are not what was searched for. */
export type Excerpt = { text: string; isMatch: boolean }[];

const LENGTH = 150;
/** How much is shown before the first match. */
const LEAD_IN = 40;

/** Cuts whole words from around the first of `terms` in a text. Terms hold only letters and digits. */
export function excerptOf(text: string, terms: string[]): Excerpt {
  const longestFirst = [...terms].sort((a, b) => b.length - a.length).join('|');
  // A term starts a word, or a part of a name such as `hashHistory`.
  const matches = [...text.matchAll(new RegExp(longestFirst, 'giu'))].filter(
    ({ 0: term, index }) => /^\p{Lu}/u.test(term) || !/[\p{L}\p{N}]/u.test(text.charAt(index - 1)),
  );

  const firstMatch = matches[0]?.index ?? 0;
  const start = firstMatch > LEAD_IN ? text.lastIndexOf(' ', firstMatch - LEAD_IN) + 1 : 0;
  const space = text.indexOf(' ', start + LENGTH);
  const end = space < 0 ? text.length : space;

  const excerpt: Excerpt = start > 0 ? [{ text: '… ', isMatch: false }] : [];
  let at = start;
  for (const { 0: term, index } of matches.filter((match) => match.index < end)) {
    excerpt.push({ text: text.slice(at, index), isMatch: false }, { text: term, isMatch: true });
    at = index + term.length;
  }
  excerpt.push({ text: text.slice(at, end) + (end < text.length ? ' …' : ''), isMatch: false });
  return excerpt;
}
