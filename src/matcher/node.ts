import { type Branch, KINDS } from './branches.js';

export interface Leaf<Value> extends Omit<Branch, 'edges'> {
  method: string;
  value: Value;
  defaults: Record<string, unknown> | undefined;
  /** Whether it leaves out an optional part of its pattern. */
  loose: boolean;
}

/**
 * An edge is a segment's folded text or its kind, and constraints are checked at the leaves. So the order of a walk is
 * the order of specificity, and routes that tie share a node, where they stand in the order of adding.
 *
 * Siblings are linked, not listed: in a large table, a match spends its time waiting for memory.
 */
export interface Node<Value, Edge = string | number> {
  /** The one that leads here. */
  edge: Edge;
  sibling: Node<Value, Edge> | undefined;
  /** How many siblings a walk would try from here on. */
  tries: number;
  /** The first child by text, by `slotOf`. A few texts are quicker to try than a segment is to find and hash. */
  texts: (Node<Value, string> | undefined)[] | undefined;
  /** The first child by kind: the most specific. */
  kinds: Node<Value, number> | undefined;
  leaves: Leaf<Value>[];
  byEdge: Map<string | number, Node<Value>> | undefined;
  caseSensitive: boolean | undefined;
}

/** From the first two characters. A text of one character can miss its slot, and is then found in `byEdge`. */
export const slotOf = (text: string, at: number): number => (text.charCodeAt(at) + text.charCodeAt(at + 1) * 11) & 127;

/** Past this many texts in one slot, hashing the segment is quicker than trying each. */
export const MAX_TRIES = 8;

export function createNode<Value>(caseSensitive?: boolean, edge: string | number = ''): Node<Value> {
  return {
    edge,
    sibling: undefined,
    tries: 0,
    texts: undefined,
    kinds: undefined,
    leaves: [],
    byEdge: undefined,
    caseSensitive,
  };
}

/** Follows an edge, and makes it if it is new. */
export function descend<Value>(node: Node<Value>, edge: string | number): Node<Value> {
  node.byEdge ??= new Map();
  const { byEdge } = node;
  if (byEdge.has(edge)) return byEdge.get(edge)!;
  const child = createNode<Value>(node.caseSensitive, edge);
  byEdge.set(edge, child);
  if (typeof edge === 'string') {
    node.texts ??= [];
    child.sibling = node.texts[slotOf(edge, 0)];
    // Text that holds "%" or "/" means something else when it comes in raw, so it is never tried.
    child.tries = (child.sibling?.tries ?? 0) + (/[%/]/.test(edge) ? MAX_TRIES : 0) + 1;
    node.texts[slotOf(edge, 0)] = child as Node<Value, string>;
  } else {
    node.kinds = undefined;
    for (let kind = KINDS; kind--; ) {
      const found = byEdge.get(kind) as Node<Value, number> | undefined;
      if (found) [found.sibling, node.kinds] = [node.kinds, found];
    }
  }
  return child;
}
