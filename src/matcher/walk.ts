import { CONSTRAINED_REST } from './branches.js';
import { decode, fold } from './encoding.js';
import { MAX_TRIES, type Node, slotOf } from './node.js';

export interface Match<Value> {
  value: Value;
  params: Record<string, unknown>;
}

export const SLASH = 47;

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
      if (typeof reader === 'string') params[reader] = escaped ? decode(raw) : raw;
      else if (!reader(raw, params)) continue leaves;
    }
    return { value: leaf.value, params: leaf.defaults ? { ...leaf.defaults, ...params } : params };
  }
}

function segmentEnd(path: string, at: number, end: number): number {
  const slash = path.indexOf('/', at);
  return slash < 0 ? end : slash;
}

/** Finds the first leaf that takes the path from `at` to `end`. `raws` holds the `depth` segments with values before it. */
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
  // The last choice at a node needs no way back, so this loop follows it, and not a call.
  nodes: for (;;) {
    const { texts, kinds } = node;
    let found: Match<Value> | undefined;
    if (at > end) found = readLeaves(node, method, raws, escaped);
    else if (texts) {
      let child = texts[slotOf(path, at)];
      if (child && child.tries > MAX_TRIES) child = undefined;
      let stop = end;
      for (; child; child = child.sibling) {
        stop = at + child.edge.length;
        if ((stop < end ? path.charCodeAt(stop) === SLASH : stop === end) && path.slice(at, stop) === child.edge) break;
      }
      if (!child) {
        stop = segmentEnd(path, at, end);
        child = ((!escaped && node.byEdge!.get(path.slice(at, stop))) ||
          node.byEdge!.get(fold(path.slice(at, stop), node.caseSensitive))) as typeof child;
      }
      if (child && !kinds) {
        node = child;
        at = stop + 1;
        continue;
      }
      found = child && walkFrom(child, method, path, escaped, stop + 1, end, raws, depth);
    }
    for (let child = kinds; !found && child; child = child.sibling) {
      const stop = child.edge < CONSTRAINED_REST ? segmentEnd(path, at, end) : end;
      if (child.edge < CONSTRAINED_REST && stop <= at) continue;
      raws[depth] = path.slice(at, stop);
      if (!child.sibling) {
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
