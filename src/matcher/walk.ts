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
  /** Some of `texts`, by `slotOf`. A hit here spares a match from folding and hashing the segment. */
  slots: Node<Value>[];
  kinds: Node<Value>[];
  leaves: Leaf<Value>[];
}

export const SLASH = 47;

export function createNode<Value>(caseSensitive?: boolean, text = ''): Node<Value> {
  return { text, caseSensitive, texts: undefined, slots: [], kinds: [], leaves: [] };
}

const slotOf = (text: string): number =>
  (text.charCodeAt(0) * 5 + text.charCodeAt(text.length >> 1) + text.length * 11) & 127;

/** Follows an edge, and makes it if it is new. */
export function descend<Value>(node: Node<Value>, edge: string | number): Node<Value> {
  const isText = typeof edge === 'string';
  const child = (isText ? node.texts?.get(edge) : node.kinds[edge]) ?? createNode(node.caseSensitive, `${edge}`);
  if (isText) {
    node.texts = (node.texts ?? new Map()).set(edge, child);
    // Text that holds "%" means something else when it comes in raw.
    if (!edge.includes('%')) node.slots[slotOf(edge)] = child;
  } else node.kinds[edge] = child;
  return child;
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
  let found: Match<Value> | undefined;
  let segment = '';
  let stop = end;
  if (at > end) found = readLeaves(node, method, raws, escaped);
  else {
    stop = path.indexOf('/', at);
    if (stop < 0) stop = end;
    segment = path.slice(at, stop);
    if (node.texts) {
      let child = node.slots[slotOf(segment)];
      if (!child || child.text !== segment) child = node.texts.get(fold(segment, node.caseSensitive));
      found = child && walkFrom(child, method, path, escaped, stop + 1, end, raws, depth);
    }
  }
  for (let kind = 0; !found && kind < node.kinds.length; kind++) {
    const child = node.kinds[kind];
    const isRest = kind >= CONSTRAINED_REST;
    if (child && (isRest || segment)) {
      raws[depth] = isRest ? path.slice(at, end) : segment;
      found = walkFrom(child, method, path, escaped, (isRest ? end : stop) + 1, end, raws, depth + 1);
    }
  }
  return found;
}

export function walk<Value>(root: Node<Value>, method: string, path: string): Match<Value> | undefined {
  const end = path.charCodeAt(path.length - 1) === SLASH ? path.length - 1 : path.length;
  return walkFrom(root, method, path, path.includes('%'), 1, end, ['', '', '', ''], 0);
}
