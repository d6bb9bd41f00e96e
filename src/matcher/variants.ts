import type { Token } from './parse-pattern.js';

/** The tokens between two slashes. */
export type Segment = Token[];

export interface Variant {
  segments: Segment[];
  /** What follows the segments, optional parts and all, in a pattern with too many variants to list. */
  tail?: Token[];
}

const MAX_VARIANTS = 256;

function toSegments(tokens: Token[]): Segment[] {
  const segments: Segment[] = [];
  for (const token of tokens) {
    if (token === '/' || !segments.length) segments.push([]);
    if (token !== '/') segments.at(-1)!.push(token);
  }
  if (!segments.at(-1)?.length) segments.pop();
  return segments;
}

/** Each way to keep or drop a pattern's optional parts. Those that keep the earlier parts come first. */
export function listVariants(tokens: Token[]): Variant[] {
  const variants: Variant[] = [];
  const firstOptional = (list: Token[]): number => list.findIndex((token) => typeof token === 'number');

  function expand(list: Token[]): boolean {
    const at = firstOptional(list);
    if (at < 0) return variants.push({ segments: toSegments(list) }) <= MAX_VARIANTS;
    const without = (count: number): Token[] => [...list.slice(0, at), ...list.slice(at + 1 + count)];
    return expand(without(0)) && expand(without(list[at] as number));
  }

  if (expand(tokens)) return variants;
  const fixed = Math.max(0, tokens.lastIndexOf('/', firstOptional(tokens)));
  return [{ segments: toSegments(tokens.slice(0, fixed)), tail: tokens.slice(fixed) }];
}
