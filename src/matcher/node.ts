import { type Edge, MIXED, PLAIN_REST } from './branches.js';
import type { Reader } from './split-values.js';

/** One branch of a route, at the node where it ends. */
export interface Leaf<Value> {
  method: string;
  value: Value;
  defaults: Record<string, unknown> | undefined;
  /** One for each segment that holds values. */
  readers: (string | Reader)[];
  /** Equal for two leaves of a node that take the same paths. */
  signature: string;
  omitsPart: boolean;
}

/**
 * An edge is a segment's folded text or its kind, and constraints are checked at the leaves. So the order of a walk is
 * the order of specificity, and routes that tie share a node, where they stand in the order of adding.
 *
 * Siblings are linked, not listed: in a large table, a match spends its time waiting for memory.
 */
export interface Node<Value, OwnEdge = Edge> {
  /** The edge that leads here. */
  edge: OwnEdge;
  sibling: Node<Value, OwnEdge> | undefined;
  /** How many siblings a walk would try from here on. */
  tries: number;
  /** The first child by text, for each slot. A few texts are quicker to try than a segment is to cut out and hash. */
  texts: (Node<Value, string> | undefined)[] | undefined;
  /** The first child by kind: the most specific. */
  kinds: Node<Value, number> | undefined;
  leaves: Leaf<Value>[];
  /** All the children. */
  byEdge: Map<Edge, Node<Value>> | undefined;
  caseSensitive: boolean | undefined;
}

/**
 * A hash of the two characters at `at`, from 0 to 127.
 * In a path, a text of one character is followed by a slash, so it misses its slot and is then found in `byEdge`.
 */
export const slotOf = (text: string, at: number): number => (text.charCodeAt(at) + text.charCodeAt(at + 1) * 11) & 127;

/** Past this many texts in one slot, hashing the segment is quicker than trying each. */
export const MAX_TRIES = 8;

/** Every field is set at once, so that all nodes have one shape for the JavaScript engine. */
export function createNode<Value>(caseSensitive?: boolean, edge: Edge = ''): Node<Value> {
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

function linkText<Value>(parent: Node<Value>, child: Node<Value, string>): void {
  const slot = slotOf(child.edge, 0);
  parent.texts ??= [];
  child.sibling = parent.texts[slot];
  child.tries = (child.sibling?.tries ?? 0) + 1;
  // Text that holds "%" or "/" means something else in a raw path. A slot that counts as full is never tried raw.
  if (/[%/]/.test(child.edge)) child.tries += MAX_TRIES;
  parent.texts[slot] = child;
}

/** Links the children by kind anew, from the least specific to the most. */
function linkKinds<Value>(parent: Node<Value>): void {
  parent.kinds = undefined;
  for (let kind = PLAIN_REST; kind >= MIXED; kind--) {
    const child = parent.byEdge?.get(kind) as Node<Value, number> | undefined;
    if (!child) continue;
    child.sibling = parent.kinds;
    parent.kinds = child;
  }
}

/** Follows an edge, and makes it if it is new. */
export function descend<Value>(node: Node<Value>, edge: Edge): Node<Value> {
  node.byEdge ??= new Map();
  const known = node.byEdge.get(edge);
  if (known) return known;
  const child = createNode<Value>(node.caseSensitive, edge);
  node.byEdge.set(edge, child);
  if (typeof edge === 'string') linkText(node, child as Node<Value, string>);
  else linkKinds(node);
  return child;
}
