// The matcher's hot loop. It reads the path in place, and hands its state on as arguments, so that a match allocates
// little but its result. Measure a change with `npm run bench`.
import { CONSTRAINED_REST } from './branches.js';
import { decode, fold } from './encoding.js';
import { MAX_TRIES, type Node, slotOf } from './node.js';

export interface Match<Value> {
  value: Value;
  params: Record<string, unknown>;
}

/** The character code of `/`. */
export const SLASH = 47;

/** Gives the first leaf that takes the method, and whose constraints take the raw values. */
function readLeaves<Value>(
  node: Node<Value>,
  method: string,
  rawValues: string[],
  hasEscapes: boolean,
): Match<Value> | undefined {
  leaves: for (const leaf of node.leaves) {
    if (leaf.method !== method && leaf.method !== '*') continue;
    const params: Record<string, unknown> = {};
    for (let index = 0; index < leaf.readers.length; index++) {
      const reader = leaf.readers[index]!;
      const raw = rawValues[index]!;
      if (typeof reader === 'string') params[reader] = hasEscapes ? decode(raw) : raw;
      else if (!reader(raw, params)) continue leaves;
    }
    return { value: leaf.value, params: leaf.defaults ? { ...leaf.defaults, ...params } : params };
  }
}

function segmentEnd(path: string, at: number, end: number): number {
  const slash = path.indexOf('/', at);
  return slash < 0 ? end : slash;
}

/** Finds a child by hashing the segment: first as it is written, since folding takes time. */
function lookUpText<Value>(node: Node<Value>, segment: string, hasEscapes: boolean): Node<Value, string> | undefined {
  const asWritten = hasEscapes ? undefined : node.byEdge!.get(segment);
  return (asWritten ?? node.byEdge!.get(fold(segment, node.caseSensitive))) as Node<Value, string> | undefined;
}

/**
 * Finds the first leaf below `node` that takes the path from `at` to `end`.
 * `rawValues` holds the text of the `valueCount` segments with values that came before.
 */
function walkFrom<Value>(
  node: Node<Value>,
  method: string,
  path: string,
  hasEscapes: boolean,
  at: number,
  end: number,
  rawValues: string[],
  valueCount: number,
): Match<Value> | undefined {
  // The last choice at a node needs no way back, so this loop follows it, and not a call.
  nodes: for (;;) {
    const { texts, kinds } = node;
    let found: Match<Value> | undefined;

    // First the routes that end here, or else the child with the segment's text.
    if (at > end) {
      found = readLeaves(node, method, rawValues, hasEscapes);
    } else if (texts) {
      let child = texts[slotOf(path, at)];
      if (child && child.tries > MAX_TRIES) child = undefined;
      let stop = end;
      for (; child; child = child.sibling) {
        stop = at + child.edge.length;
        const endsSegment = stop < end ? path.charCodeAt(stop) === SLASH : stop === end;
        if (endsSegment && path.slice(at, stop) === child.edge) break;
      }
      if (!child) {
        stop = segmentEnd(path, at, end);
        child = lookUpText(node, path.slice(at, stop), hasEscapes);
      }
      if (child && !kinds) {
        node = child;
        at = stop + 1;
        continue;
      }
      if (child) found = walkFrom(child, method, path, hasEscapes, stop + 1, end, rawValues, valueCount);
    }

    // Then the children that take values, the most specific first. Only a rest can be empty.
    for (let child = kinds; !found && child; child = child.sibling) {
      const isRest = child.edge >= CONSTRAINED_REST;
      const stop = isRest ? end : segmentEnd(path, at, end);
      if (!isRest && stop <= at) continue;
      rawValues[valueCount] = path.slice(at, stop);
      if (!child.sibling) {
        node = child;
        at = stop + 1;
        valueCount++;
        continue nodes;
      }
      found = walkFrom(child, method, path, hasEscapes, stop + 1, end, rawValues, valueCount + 1);
    }
    return found;
  }
}

export function walk<Value>(root: Node<Value>, method: string, path: string): Match<Value> | undefined {
  const hasTrailingSlash = path.charCodeAt(path.length - 1) === SLASH;
  const end = hasTrailingSlash ? path.length - 1 : path.length;
  // With room for four values, the list seldom has to grow.
  const rawValues = ['', '', '', ''];
  return walkFrom(root, method, path, path.includes('%'), 1, end, rawValues, 0);
}
