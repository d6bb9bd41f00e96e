import { decode, encodeText } from './encoding.js';
import { isParam, type Token } from './parse-pattern.js';

/** Puts the values that it finds in raw text into `params`, or gives a falsy value. */
export type Reader = (raw: string, params: Record<string, unknown>) => unknown;

/** Each length of a value with a constraint of the app's own has to be tried, so there is a longest one. */
const MAX_CHECKED_LENGTH = 255;

// A lone surrogate cannot come out of a URL, so it can stand for an encoded slash, which must not split a segment.
const hideSlashes = (raw: string): string => raw.replace(/%2f/gi, '\udc2f');
const showSlashes = (text: string): string => text.replace(/\udc2f/gu, '/');

/**
 * Splits text among tokens: each parameter, left to right, takes the longest text that lets the rest match.
 * One RegExp would take polynomial time for that. This search tries each token at each place once.
 */
export function createSplitter(tokens: Token[], caseSensitive?: boolean): Reader {
  const steps = tokens.map((token) => {
    if (isParam(token)) return token.rule?.step ?? (token.rest ? /./suy : /[^/]/uy);
    const text = decode(hideSlashes(`${token}`));
    const spellings = [text.normalize(), text.normalize('NFD'), encodeText(text)];
    return new RegExp(
      spellings.map((spelling) => spelling.replace(/[$(-+.?[-^{-}]/g, '\\$&')).join('|'),
      caseSensitive ? 'uy' : 'iuy',
    );
  });

  return (raw, params) => {
    const hidden = hideSlashes(raw);
    const text = decode(hidden);
    const seen = new Set<number>();

    /** Negative indexes note the ends that a parameter has had. */
    const isNew = (index: number, at: number): boolean => seen.size < seen.add(index * (text.length + 1) + at).size;

    function search(index: number, at: number): object | false | undefined {
      const token = tokens[index];
      const next = tokens[index + 1];
      const step = steps[index];
      if (!isNew(index, at)) return;
      if (!step) return at === text.length && {};
      if (typeof token === 'number') return search(index + 1, at) || search(index + 1 + token, at);
      if (at === text.length) return isParam(next) && next.rest && { [next.name]: '' };
      step.lastIndex = at;
      if (!isParam(token)) return step.test(text) && search(index + 1, step.lastIndex);

      const { name, rule } = token;
      const valueTo = (end: number): unknown => {
        // Where a broken escape kept the whole from being decoded, each value gets its own chance.
        const value = showSlashes(text === hidden ? decode(text.slice(at, end)) : text.slice(at, end));
        return rule ? rule.parse(value) : value;
      };
      // Any run of steps fits such a parameter, so the ends past one that has failed have failed too.
      const isRun = !rule || rule.step;
      const ends: number[] = [];
      while (step.test(text) && step.lastIndex - at <= (isRun ? text.length : (rule.maxLength ?? MAX_CHECKED_LENGTH))) {
        const end = step.lastIndex;
        if (isRun && ((!ends[0] && valueTo(end) === undefined) || !isNew(~index, end))) break;
        ends.push(end);
      }
      for (const end of ends.reverse()) {
        const others = (isRun || valueTo(end) !== undefined) && search(index + 1, end);
        if (others) return { [name]: valueTo(end), ...others };
      }
    }

    const found = search(0, 0);
    return found && Object.assign(params, found);
  };
}
