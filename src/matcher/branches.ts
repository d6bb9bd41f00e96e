import { decode, fold } from './encoding.js';
import { isParam, type Param, type Pattern, type Token } from './parse-pattern.js';
import { createSplitter, type Reader } from './split-values.js';

// The kinds of segment that hold values, most specific first. Each constrained kind is followed by its plain one.
const MIXED = 0;
const CONSTRAINED = 1;
export const CONSTRAINED_REST = 3;
export const KINDS = 5;

/** Past this, the optional parts of a pattern are searched when it is matched, and not spelled out in the tree. */
const MAX_FORMS = 256;

/** One way through the tree, for one form of a pattern. */
export interface Branch {
  /** For each segment, its folded text or its kind. */
  edges: (string | number)[];
  /** One for each edge that is a kind. A parameter that takes any text needs only its name. */
  readers: (string | Reader)[];
  /** Equal for two branches with the same edges that take the same paths. */
  signature: string;
}

const readerOf = ({ name, rule }: Param): string | Reader =>
  rule
    ? (raw, params) => {
        params[name] = rule.parse(decode(raw));
        return params[name] !== undefined;
      }
    : name;

const firstOptional = (tokens: Token[]): number => tokens.findIndex((token) => typeof token === 'number');

/** A branch for each way to keep or drop the optional parts. Those that keep the earlier parts come first. */
export function listBranches({ tokens, caseSensitive }: Pattern): Branch[] {
  const forms: Token[][] = [];

  function expand(form: Token[]): boolean {
    const at = firstOptional(form);
    if (at < 0) return forms.push(form) <= MAX_FORMS;
    return [0, form[at] as number].every((count) => expand([...form.slice(0, at), ...form.slice(at + 1 + count)]));
  }

  function toBranch(form: Token[], tail?: Token[]): Branch {
    const segments: Token[][] = [];
    for (const token of form) {
      if (token === '/') segments.push([]);
      else segments.at(-1)?.push(token);
    }
    if (!segments.at(-1)?.length) segments.pop();

    const branch: Branch = { edges: [], readers: [], signature: '' };
    function addValues(kind: number, reader: string | Reader, parts: Token[]): void {
      branch.edges.push(kind);
      branch.readers.push(reader);
      branch.signature += `/${parts.map((part) => (isParam(part) ? part.signature : part))}`;
    }
    for (const segment of segments) {
      const param = segment.find(isParam);
      if (!param) branch.edges.push(fold(segment.join(''), caseSensitive));
      else if (segment[1]) addValues(MIXED, createSplitter(segment, caseSensitive), segment);
      else addValues((param.rest ? CONSTRAINED_REST : CONSTRAINED) + +!param.rule, readerOf(param), segment);
    }
    if (tail) {
      const split = createSplitter(tail, caseSensitive);
      addValues(CONSTRAINED_REST, (raw, params) => split(raw && `/${raw}`, params), tail);
    }
    return branch;
  }

  if (expand(tokens)) return forms.map((form) => toBranch(form));
  const fixed = Math.max(0, tokens.lastIndexOf('/', firstOptional(tokens)));
  return [toBranch(tokens.slice(0, fixed), tokens.slice(fixed))];
}
