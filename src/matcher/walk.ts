import { type Branch, CONSTRAINED_REST } from './branches.js';
import { decode, fold } from './encoding.js';

export interface Match<Value> {
  value: Value;
  params: Record<string, unknown>;
}

interface Leaf<Value> extends Omit<Branch, 'edges'> {
  method: string;
  value: Value;
  defaults: Record<string, unknown> | undefined;
}

/**
 * Edges go by the kind of a segment alone, and constraints are checked at the leaves. So the order of the walk is
 * the order of specificity, and routes that tie share a node, where they stand in the order of adding.
 */
export interface Node<Value> {
  /** The folded text of the edge that leads here. */
  text: string;
  caseSensitive: boolean | undefined;
  texts: Map<string, Node<Value>> | undefined;
  /** The same nodes by their first character. A short list is quicker to try than a segment is to find and hash. */
  slots: Node<Value>[][];
  kinds: Node<Value>[];
  leaves: Leaf<Value>[];
}

export const SLASH = 47;
const SLOTS = 32;
const SLOT_SIZE = 5;

export function createNode<Value>(caseSensitive?: boolean, text = ''): Node<Value> {
  return { text, caseSensitive, texts: undefined, slots: [], kinds: [], leaves: [] };
}

/** Follows an edge, and makes it if it is new. */
export function descend<Value>(node: Node<Value>, edge: string | number): Node<Value> {
  const child = createNode<Value>(node.caseSensitive, `${edge}`);
  if (typeof edge === 'number') {
    node.kinds[edge] ??= child;
    return node.kinds[edge];
  }
  node.texts ??= new Map();
  if (!node.texts.has(edge)) {
    const slot = edge.charCodeAt(0) % SLOTS;
    node.texts.set(edge, child);
    // Text that holds "%" or "/" means something else when it comes in raw.
    if (/^[^%/]+$/.test(edge)) node.slots[slot] = [child, ...(node.slots[slot] ?? [])].slice(0, SLOT_SIZE + 1);
  }
  return node.texts.get(edge)!;
}

function readLeaves<Value>(
  node: Node<Value>,
  method: string,
  raws: string[],
  escaped: boolean,
): Match<Value> | undefined {
  leaves: for (const leaf of node.leaves) {
    if (leaf.method !== method && leaf.method !== '*') continue;
    const params: Record<string, unknown> = {};
    for (let index = 0; index < leaf.readers.length; index++) {
      const reader = leaf.readers[index]!;
      const raw = raws[index]!;
      if (typeof reader === 'function') {
        if (!reader(raw, params)) continue leaves;
      } else {
        const text = escaped ? decode(raw) : raw;
        const value = reader.rule ? reader.rule.parse(text) : text;
        if (value === undefined) continue leaves;
        params[reader.name] = value;
      }
    }
    return { value: leaf.value, params: leaf.defaults ? { ...params, ...leaf.defaults, ...params } : params };
  }
}

function segmentEnd(path: string, at: number, end: number): number {
  const slash = path.indexOf('/', at);
  return slash < 0 ? end : slash;
}

/** Finds the first leaf that takes the path from `at` on. `raws` holds the `depth` segments with values before it. */
function walkFrom<Value>(
  node: Node<Value>,
  method: string,
  path: string,
  escaped: boolean,
  at: number,
  end: number,
  raws: string[],
  depth: number,
): Match<Value> | undefined {
  // The last choice at a node needs no way back, so it is followed by this loop and not by a call.
  nodes: for (;;) {
    const { texts, kinds } = node;
    let found = at > end ? readLeaves(node, method, raws, escaped) : undefined;
    if (texts && at <= end) {
      const slot = node.slots[path.charCodeAt(at) % SLOTS];
      let child: Node<Value> | undefined;
      let stop = end;
      for (let index = 0; !child && slot && slot.length <= SLOT_SIZE && index < slot.length; index++) {
        const { text } = slot[index]!;
        stop = at + text.length;
        if ((stop < end ? path.charCodeAt(stop) === SLASH : stop === end) && path.slice(at, stop) === text)
          child = slot[index];
      }
      if (!child) {
        stop = segmentEnd(path, at, end);
        child =
          (!escaped && texts.get(path.slice(at, stop))) || texts.get(fold(path.slice(at, stop), node.caseSensitive));
      }
      if (child && !kinds.length) {
        node = child;
        at = stop + 1;
        continue;
      }
      found = child && walkFrom(child, method, path, escaped, stop + 1, end, raws, depth);
    }
    for (let kind = 0; !found && kind < kinds.length; kind++) {
      const child = kinds[kind];
      if (!child) continue;
      const stop = kind < CONSTRAINED_REST ? segmentEnd(path, at, end) : end;
      if (kind < CONSTRAINED_REST && stop <= at) continue;
      raws[depth] = path.slice(at, stop);
      if (kind === kinds.length - 1) {
        node = child;
        at = stop + 1;
        depth++;
        continue nodes;
      }
      found = walkFrom(child, method, path, escaped, stop + 1, end, raws, depth + 1);
    }
    return found;
  }
}

export function walk<Value>(root: Node<Value>, method: string, path: string): Match<Value> | undefined {
  const end = path.charCodeAt(path.length - 1) === SLASH ? path.length - 1 : path.length;
  return walkFrom(root, method, path, path.includes('%'), 1, end, ['', '', '', ''], 0);
}
