import { decode, encodeText } from './encoding.js';
import { isOptionalPart, isParam, type Param, type Token } from './tokens.js';

type Values = Record<string, unknown>;

/** Puts the values that it finds in raw text into `params`, and tells whether the text fits. */
export type Reader = (raw: string, params: Values) => boolean;

/** One text, on its way through a list of tokens. */
interface Search {
  tokens: Token[];
  /** For each token, the sticky RegExp that takes its text, or one unit of its value. */
  steps: (RegExp | undefined)[];
  text: string;
  /** It is not, if a broken escape kept the whole from being decoded. Then each value gets its own chance. */
  isDecoded: boolean;
  /** Where each token has been tried, and where each parameter has ended. */
  starts: Set<number>;
  ends: Set<number>;
}

/** Each length of a value with a constraint of the app's own has to be tried, so there is a longest one. */
const MAX_CHECKED_LENGTH = 255;

// A lone surrogate cannot come out of a URL, so it can stand for an encoded slash, which must not split a segment.
// Few texts hold one, and looking is quicker than replacing nothing.
const hideSlashes = (raw: string): string => (raw.includes('%') ? raw.replace(/%2f/gi, '\udc2f') : raw);
const showSlashes = (text: string): string => (text.includes('\udc2f') ? text.replace(/\udc2f/gu, '/') : text);

const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

function stepOf(token: Token, caseSensitive?: boolean): RegExp | undefined {
  if (isOptionalPart(token)) return undefined;
  if (isParam(token)) return token.rule?.step ?? (token.rest ? /./suy : /[^/]/uy);
  const text = decode(hideSlashes(token));
  // The encoded spelling is for a segment that a broken escape keeps from being decoded. Hidden slashes stay hidden.
  const spellings = [text.normalize(), text.normalize('NFD'), text.replace(/[^\udc2f]+/gu, encodeText)];
  return new RegExp(spellings.map(escapeRegExp).join('|'), caseSensitive ? 'uy' : 'iuy');
}

/** Notes a token's index and a place in the text, and tells whether that pair is new. */
function isFirstVisit({ text }: Search, visited: Set<number>, index: number, at: number): boolean {
  const countBefore = visited.size;
  visited.add(index * (text.length + 1) + at);
  return visited.size > countBefore;
}

/** Gives the parameter at `index` the longest value that lets the other tokens match. */
function matchParam(search: Search, { name, rule }: Param, index: number, at: number): Values | undefined {
  const { text, isDecoded } = search;
  const step = search.steps[index]!;
  const valueTo = (end: number): unknown => {
    const value = showSlashes(isDecoded ? text.slice(at, end) : decode(text.slice(at, end)));
    return rule ? rule.parse(value) : value;
  };
  const takesAnyRun = !rule || rule.step !== undefined;
  const lastEnd = takesAnyRun ? text.length : at + (rule.maxLength ?? MAX_CHECKED_LENGTH);

  const ends: number[] = [];
  step.lastIndex = at;
  while (step.test(text) && step.lastIndex <= lastEnd) {
    const end = step.lastIndex;
    if (takesAnyRun && ends.length === 0 && valueTo(end) === undefined) break;
    // A run that reached this end from an earlier start went on to all the later ones, and they failed.
    if (takesAnyRun && !isFirstVisit(search, search.ends, index, end)) break;
    ends.push(end);
  }
  for (const end of ends.reverse()) {
    // A run is known to fit, so its value is cut out only once the rest has matched.
    const checked = takesAnyRun ? undefined : valueTo(end);
    if (!takesAnyRun && checked === undefined) continue;
    const others = matchFrom(search, index + 1, end);
    if (others) return { [name]: takesAnyRun ? valueTo(end) : checked, ...others };
  }
}

/** The values of the tokens from `index` on, if they take exactly the text from `at` on. */
function matchFrom(search: Search, index: number, at: number): Values | undefined {
  if (!isFirstVisit(search, search.starts, index, at)) return undefined;
  const token = search.tokens[index];
  const isAtEnd = at === search.text.length;
  if (token === undefined) return isAtEnd ? {} : undefined;
  if (isOptionalPart(token)) return matchFrom(search, index + 1, at) ?? matchFrom(search, index + 1 + token.span, at);
  if (isAtEnd) {
    // Only an empty rest, with its slash, can be missing.
    const next = search.tokens[index + 1];
    return isParam(next) && next.rest ? { [next.name]: '' } : undefined;
  }
  if (isParam(token)) return matchParam(search, token, index, at);
  const step = search.steps[index]!;
  step.lastIndex = at;
  return step.test(search.text) ? matchFrom(search, index + 1, step.lastIndex) : undefined;
}

/**
 * Splits text among tokens: each parameter, left to right, takes the longest text that lets the rest match.
 * One RegExp would take polynomial time for that. This search tries each token at each place once.
 */
export function createSplitter(tokens: Token[], caseSensitive?: boolean): Reader {
  const steps = tokens.map((token) => stepOf(token, caseSensitive));
  return (raw, params) => {
    const hidden = hideSlashes(raw);
    const text = decode(hidden);
    const search: Search = { tokens, steps, text, isDecoded: text !== hidden, starts: new Set(), ends: new Set() };
    const values = matchFrom(search, 0, 0);
    Object.assign(params, values);
    return values !== undefined;
  };
}
