import { decode, encodeText } from './encoding.js';
import { isParam, type Token } from './parse-pattern.js';

/** Puts the values that it finds in raw text into `params`, or gives false. */
export type Reader = (raw: string, params: Record<string, unknown>) => boolean;

// A lone surrogate cannot come out of a URL, so it can stand for an encoded slash, which must not split a segment.
const hideSlashes = (raw: string): string => raw.replace(/%2f/gi, '\udc2f');
const showSlashes = (text: string): string => text.replace(/\udc2f/gu, '/');

function textMatcher(token: string, caseSensitive?: boolean): RegExp {
  const text = decode(hideSlashes(token));
  const spellings = [text.normalize(), text.normalize('NFD'), encodeText(token)];
  const source = spellings.map((spelling) => spelling.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|');
  return new RegExp(source, caseSensitive ? 'uy' : 'iuy');
}

/**
 * Splits text among tokens: each parameter, left to right, takes the longest text that lets the rest match.
 * One RegExp could do that in polynomial time. This search tries each token at each place once.
 */
export function createSplitter(tokens: Token[], caseSensitive?: boolean): Reader {
  const steps = tokens.map((token) =>
    isParam(token) ? (token.rule?.step ?? (token.rest ? /./suy : /[^/]/uy)) : textMatcher(`${token}`, caseSensitive),
  );

  return (raw, params) => {
    const hidden = hideSlashes(raw);
    const text = decode(hidden);
    const tried = new Set<number>();
    const scanned = new Set<number>();
    const stateOf = (index: number, at: number): number => at * (tokens.length + 1) + index;
    const found: Record<string, unknown>[] = [];

    function search(index: number, at: number): boolean {
      const token = tokens[index];
      if (tried.has(stateOf(index, at))) return false;
      tried.add(stateOf(index, at));
      if (token === undefined) return at === text.length;
      if (typeof token === 'number') return search(index + 1, at) || search(index + 1 + token, at);

      const next = tokens[index + 1];
      if (at === text.length && isParam(next) && next.rest) return !!found.unshift({ [next.name]: '' });

      const step = steps[index]!;
      step.lastIndex = at;
      if (typeof token === 'string') return step.test(text) && search(index + 1, step.lastIndex);

      const { name, rule } = token;
      const valueTo = (end: number): unknown => {
        // Where a broken escape kept the whole from being decoded, each value gets its own chance.
        const value = showSlashes(text === hidden ? decode(text.slice(at, end)) : text.slice(at, end));
        return rule ? rule.parse(value) : value;
      };
      // Any run of steps fits such a parameter, so the ends past one that has failed have failed too.
      const isRun = !rule || rule.step;
      const ends: number[] = [];
      while (step.test(text) && step.lastIndex - at <= (rule?.maxLength ?? text.length)) {
        const end = step.lastIndex;
        if (isRun && (scanned.has(stateOf(index, end)) || (!ends[0] && valueTo(end) === undefined))) break;
        if (isRun) scanned.add(stateOf(index, end));
        ends.push(end);
      }
      const end = ends.findLast((end) => (isRun || valueTo(end) !== undefined) && search(index + 1, end));
      return !!end && !!found.unshift({ [name]: valueTo(end) });
    }

    return search(0, 0) && !!Object.assign(params, ...found);
  };
}
