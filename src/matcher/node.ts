import type { Branch } from './branches.js';

export interface Leaf<Value> extends Omit<Branch, 'edges'> {
  method: string;
  value: Value;
  /** Whether it leaves out an optional part of its pattern. */
  loose: boolean;
  defaults: Record<string, unknown> | undefined;
}

/**
 * An edge is a segment's folded text or its kind, and constraints are checked at the leaves. So the order of a walk is
 * the order of specificity, and routes that tie share a node, where they stand in the order of adding.
 */
export interface Node<Value, Edge = string | number> {
  /** The one that leads here. */
  edge: Edge;
  caseSensitive: boolean | undefined;
  byEdge: Map<string | number, Node<Value>>;
  /** The children by text, filed by first character. A short list is quicker to try than a segment is to find and hash. */
  texts: Node<Value, string>[][];
  /** The children by kind, the most specific first. */
  kinds: Node<Value, number>[];
  leaves: Leaf<Value>[];
}

export const INITIAL_MASK = 31;

export function createNode<Value>(caseSensitive?: boolean, edge: string | number = ''): Node<Value> {
  return { edge, caseSensitive, byEdge: new Map(), texts: [], kinds: [], leaves: [] };
}

/** Follows an edge, and makes it if it is new. */
export function descend<Value>(
  { byEdge, texts, kinds, caseSensitive }: Node<Value>,
  edge: string | number,
): Node<Value> {
  if (byEdge.has(edge)) return byEdge.get(edge)!;
  const child = createNode<Value>(caseSensitive, edge);
  byEdge.set(edge, child);
  if (typeof edge === 'string') {
    const initial = edge.charCodeAt(0) & INITIAL_MASK;
    texts[initial] ??= [];
    // Text that holds "%" or "/" means something else when it comes in raw.
    if (!/[%/]/.test(edge)) texts[initial].push(child as Node<Value, string>);
  } else {
    kinds.push(child as Node<Value, number>);
    kinds.sort((a, b) => a.edge - b.edge);
  }
  return child;
}
