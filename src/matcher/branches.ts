import { decode, fold } from './encoding.js';
import type { Pattern } from './parse-pattern.js';
import { createSplitter, type Reader } from './split-values.js';
import { isOptionalPart, isParam, type OptionalPart, type Param, type Token } from './tokens.js';

// The kinds of segment that hold values. The lower the number, the more specific the kind.
export const MIXED = 0;
export const CONSTRAINED = 1;
export const PLAIN = 2;
export const CONSTRAINED_REST = 3;
export const PLAIN_REST = 4;

/** What leads from one node of the tree to the next: a segment's folded text, or its kind. */
export type Edge = string | number;

export interface Segment {
  edge: Edge;
  tokens: Token[];
  /** Text has none. A parameter that takes any text needs only its name. */
  reader?: string | Reader;
}

/** One way through the tree, for one form of a pattern. */
export interface Branch {
  segments: Segment[];
  /** Such a branch gives way to one that is as specific and leaves nothing out. */
  omitsPart: boolean;
}

/** Past this, the optional parts of a pattern are searched when it is matched, and not spelled out in the tree. */
const MAX_FORMS = 256;

/** Each way to keep or drop the optional parts, up to one past the limit. Those that keep earlier parts come first. */
function listForms(tokens: Token[], forms: Token[][] = []): Token[][] {
  if (forms.length > MAX_FORMS) return forms;
  const at = tokens.findIndex(isOptionalPart);
  if (at < 0) {
    forms.push(tokens);
    return forms;
  }
  const before = tokens.slice(0, at);
  const after = tokens.slice(at + 1);
  listForms([...before, ...after], forms);
  return listForms([...before, ...after.slice((tokens[at] as OptionalPart).span)], forms);
}

function paramSegment(param: Param): Segment {
  const { name, rule, rest } = param;
  if (!rule) return { edge: rest ? PLAIN_REST : PLAIN, tokens: [param], reader: name };
  const reader: Reader = (raw, params) => {
    params[name] = rule.parse(decode(raw));
    return params[name] !== undefined;
  };
  return { edge: rest ? CONSTRAINED_REST : CONSTRAINED, tokens: [param], reader };
}

function toSegments(form: Token[], caseSensitive?: boolean): Segment[] {
  const groups: Token[][] = [];
  for (const token of form) {
    if (token === '/') groups.push([]);
    else groups.at(-1)?.push(token);
  }
  // A trailing slash is ignored.
  if (groups.at(-1)?.length === 0) groups.pop();

  return groups.map((tokens) => {
    const param = tokens.find(isParam);
    if (!param) return { edge: fold(tokens.join(''), caseSensitive), tokens };
    if (tokens.length === 1) return paramSegment(param);
    return { edge: MIXED, tokens, reader: createSplitter(tokens, caseSensitive) };
  });
}

/** For a pattern with too many forms: its fixed segments, and then one rest that searches the other tokens. */
function searchingBranch({ tokens, caseSensitive }: Pattern): Branch {
  const tailStart = Math.max(0, tokens.lastIndexOf('/', tokens.findIndex(isOptionalPart)));
  const tail = tokens.slice(tailStart);
  const split = createSplitter(tail, caseSensitive);
  const reader: Reader = (raw, params) => split(raw === '' ? '' : `/${raw}`, params);
  const fixed = toSegments(tokens.slice(0, tailStart), caseSensitive);
  return { segments: [...fixed, { edge: CONSTRAINED_REST, tokens: tail, reader }], omitsPart: false };
}

export function listBranches(pattern: Pattern): Branch[] {
  const forms = listForms(pattern.tokens);
  if (forms.length > MAX_FORMS) return [searchingBranch(pattern)];
  return forms.map((form, index) => ({ segments: toSegments(form, pattern.caseSensitive), omitsPart: index > 0 }));
}
