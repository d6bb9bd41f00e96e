import { fold } from './encoding.js';
import { isParam, type Param, type Pattern, type Token } from './parse-pattern.js';
import { createSplitter, type Reader } from './split-values.js';
import { listVariants } from './variants.js';

/** The kinds of segment that hold values, most specific first. */
export const MIXED = 0;
export const CONSTRAINED = 1;
export const CONSTRAINED_REST = 3;

/** One way through the tree, for one variant of a pattern. */
export interface Branch {
  /** For each segment, its folded text or its kind. */
  edges: (string | number)[];
  /** One for each edge that is a kind. */
  readers: (Param | Reader)[];
  /** Equal for two branches with the same edges that take the same paths. */
  signature: string;
}

export function listBranches({ tokens, caseSensitive }: Pattern): Branch[] {
  return listVariants(tokens).map(({ segments, tail }) => {
    const branch: Branch = { edges: [], readers: [], signature: '' };
    const addReader = (kind: number, reader: Param | Reader, parts: Token[]): void => {
      branch.edges.push(kind);
      branch.readers.push(reader);
      branch.signature += `/${parts.map((part) => (isParam(part) ? part.signature : fold(`${part}`, caseSensitive))).join('')}`;
    };

    for (const segment of segments) {
      const [first] = segment;
      if (!segment.some(isParam)) branch.edges.push(fold(segment.join(''), caseSensitive));
      else if (segment.length > 1 || !isParam(first)) addReader(MIXED, createSplitter(segment, caseSensitive), segment);
      else addReader((first.rest ? CONSTRAINED_REST : CONSTRAINED) + (first.rule ? 0 : 1), first, segment);
    }
    if (tail) {
      const split = createSplitter(tail, caseSensitive);
      addReader(CONSTRAINED_REST, (raw, params) => split(raw && `/${raw}`, params), tail);
    }
    return branch;
  });
}
