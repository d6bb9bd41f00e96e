import { listBranches, type Segment } from './branches.js';
import { createNode, descend, type Leaf, type Node } from './node.js';
import type { Pattern } from './parse-pattern.js';
import { isParam, type Token } from './tokens.js';
import { type Match, walk } from './walk.js';

export interface Tree<Value> {
  anyHost: Node<Value>;
  /** The routes that name a host, which is their first segment. */
  byHost: Node<Value>;
  /** Routes with the same plain parameters share one list of readers, which a match then finds in the processor's cache. */
  sharedReaders: Record<string, Leaf<Value>['readers']>;
}

export const createTree = <Value>(caseSensitive?: boolean): Tree<Value> => ({
  anyHost: createNode(caseSensitive),
  byHost: createNode(caseSensitive),
  sharedReaders: {},
});

function readersOf<Value>(tree: Tree<Value>, segments: Segment[]): Leaf<Value>['readers'] {
  const readers = segments.map(({ reader }) => reader).filter((reader) => reader !== undefined);
  if (readers.some((reader) => typeof reader !== 'string')) return readers;
  const key = `/${readers}`;
  tree.sharedReaders[key] ??= readers;
  return tree.sharedReaders[key];
}

function tokenSignature(token: Token): string | number {
  if (typeof token === 'string') return token;
  return isParam(token) ? token.signature : token.span;
}

/** It spells the segments that hold values. Parameters count by what they take, and not by their names. */
const signatureOf = (segments: Segment[]): string =>
  segments.map(({ reader, tokens }) => (reader ? tokens.map(tokenSignature) : '')).join('/');

/** Whether a leaf takes every request that a later one at its node would take. */
const hides = <Value>(earlier: Leaf<Value>, later: Leaf<Value>): boolean =>
  earlier.signature === later.signature &&
  (earlier.method === later.method || earlier.method === '*') &&
  (later.omitsPart || !earlier.omitsPart);

/**
 * Adds a route, and gives the function that removes it.
 * `onHidden` is called first if the routes in the tree already take each path of this one.
 */
export function insert<Value>(
  tree: Tree<Value>,
  method: string,
  pattern: Pattern,
  value: Value,
  onHidden?: (by: Value) => void,
): () => void {
  const { hasHost, defaults } = pattern;
  const places = listBranches(pattern).map(({ segments, omitsPart }) => {
    let node = hasHost ? tree.byHost : tree.anyHost;
    for (const { edge } of segments) node = descend(node, edge);
    const readers = readersOf(tree, segments);
    const leaf: Leaf<Value> = { method, value, defaults, readers, signature: signatureOf(segments), omitsPart };
    return { leaves: node.leaves, leaf };
  });

  const hiders = places.map(({ leaves, leaf }) => leaves.find((earlier) => hides(earlier, leaf)));
  if (hiders.every((hider) => hider !== undefined)) onHidden?.(hiders[0]!.value);

  for (const { leaves, leaf } of places) {
    leaves.push(leaf);
    leaves.sort((a, b) => Number(a.omitsPart) - Number(b.omitsPart));
  }
  return () => {
    for (const { leaves, leaf } of places) {
      if (leaves.includes(leaf)) leaves.splice(leaves.indexOf(leaf), 1);
    }
  };
}

/** `path` starts with a slash, and has no query. `host` has no port. */
export function find<Value>(tree: Tree<Value>, method: string, path: string, host?: string): Match<Value> | undefined {
  const withHost = host ? walk(tree.byHost, method, `/${host}${path}`) : undefined;
  return withHost ?? walk(tree.anyHost, method, path);
}
