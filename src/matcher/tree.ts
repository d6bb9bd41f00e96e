import { type Branch, listBranches } from './branches.js';
import { createNode, descend, type Node } from './node.js';
import type { Pattern } from './parse-pattern.js';
import { type Match, walk } from './walk.js';

/** Routes with the same plain parameters share one list of readers, which a match then finds in the processor's cache. */
export type Tree<Value> = [anyHost: Node<Value>, byHost: Node<Value>, readerLists: Record<string, Branch['readers']>];

export const createTree = <Value>(caseSensitive?: boolean): Tree<Value> => [
  createNode(caseSensitive),
  createNode(caseSensitive),
  {},
];

/**
 * Gives the function that removes the route.
 * `onHidden` is called first if the routes in the tree already take each path of this one.
 */
export function insert<Value>(
  tree: Tree<Value>,
  method: string,
  pattern: Pattern,
  value: Value,
  onHidden?: (by: Value) => void,
): () => void {
  const places = listBranches(pattern).map(({ edges, readers, signature }, index) => {
    // The first branch keeps every optional part. The others give way to a route that has no part to leave out.
    const loose = index > 0;
    const { leaves } = edges.reduce(descend<Value>, tree[+pattern.hasHost as 0 | 1]);

    if (readers.every((reader) => typeof reader === 'string')) readers = tree[2][`/${readers}`] ??= readers;
    const twin = leaves.find(
      (other) =>
        other.signature === signature && other.loose <= loose && (other.method === method || other.method === '*'),
    );
    return [leaves, { method, value, defaults: pattern.defaults, readers, signature, loose }, twin] as const;
  });
  if (places.every(([, , twin]) => twin)) onHidden?.(places[0]![2]!.value);
  for (const [leaves, leaf] of places) {
    leaves.push(leaf);
    leaves.sort((a, b) => +a.loose - +b.loose);
  }
  return () => {
    for (const [leaves, leaf] of places.splice(0)) leaves.splice(leaves.indexOf(leaf), 1);
  };
}

/** `path` starts with a slash, and has no query. `host` has no port. */
export function find<Value>(tree: Tree<Value>, method: string, path: string, host?: string): Match<Value> | undefined {
  return (host && walk(tree[1], method, `/${host}${path}`)) || walk(tree[0], method, path);
}
