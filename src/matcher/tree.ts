import { type Branch, CONSTRAINED_REST, listBranches } from './branches.js';
import { decode, fold } from './encoding.js';
import type { Pattern } from './parse-pattern.js';

export interface Match<Value, Params = Record<string, unknown>> {
  value: Value;
  params: Params;
}

export interface Tree<Value> {
  /**
   * Gives the function that removes the route.
   * `onHidden` is called first if one of the routes here already takes each path of this one.
   */
  add(method: string, pattern: Pattern, value: Value, onHidden?: (by: Value) => void): () => void;
  match(method: string, url: string, host?: string): Match<Value> | undefined;
}

interface Leaf<Value> extends Branch {
  method: string;
  value: Value;
  defaults: [string, unknown][];
}

/**
 * Edges go by the kind of a segment alone, and constraints are checked at the leaves. So the order of the walk is
 * the order of specificity, and routes that tie share a node, where they stand in the order of adding.
 */
interface Node<Value> {
  texts: Map<string, Node<Value>> | undefined;
  kinds: (Node<Value> | undefined)[];
  leaves: Leaf<Value>[];
}

export const MAX_URL_LENGTH = 16_384;

export function checkLength(url: string): void {
  if (url.length > MAX_URL_LENGTH) {
    throw new RangeError(`This URL is too long: ${url.length} characters, and the limit is ${MAX_URL_LENGTH}.`);
  }
}

const createNode = <Value>(): Node<Value> => ({ texts: undefined, kinds: [], leaves: [] });

function descend<Value>(node: Node<Value>, edge: string | number): Node<Value> {
  const isText = typeof edge === 'string';
  const child = (isText ? node.texts?.get(edge) : node.kinds[edge]) ?? createNode();
  if (isText) node.texts = (node.texts ?? new Map()).set(edge, child);
  else node.kinds[edge] = child;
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
    for (const [name, value] of leaf.defaults) if (!Object.hasOwn(params, name)) params[name] = value;
    return { value: leaf.value, params };
  }
}

export function createTree<Value>(caseSensitive?: boolean): Tree<Value> {
  const anyHost = createNode<Value>();
  let byHost: Node<Value> | undefined;

  function walkPath(root: Node<Value>, method: string, path: string, escaped: boolean): Match<Value> | undefined {
    const end = path.endsWith('/') ? path.length - 1 : path.length;
    const raws: string[] = [];

    function walk(node: Node<Value>, at: number, depth: number): Match<Value> | undefined {
      let found: Match<Value> | undefined;
      let segment = '';
      let stop = end;
      if (at > end) found = readLeaves(node, method, raws, escaped);
      else {
        stop = path.indexOf('/', at);
        if (stop < 0) stop = end;
        segment = path.slice(at, stop);
        const child =
          node.texts && ((!escaped && node.texts.get(segment)) || node.texts.get(fold(segment, caseSensitive)));
        found = child && walk(child, stop + 1, depth);
      }
      for (let kind = 0; !found && kind < node.kinds.length; kind++) {
        const child = node.kinds[kind];
        if (!child) continue;
        if (kind >= CONSTRAINED_REST) {
          raws[depth] = path.slice(at, end);
          found = readLeaves(child, method, raws, escaped);
        } else if (segment) {
          raws[depth] = segment;
          found = walk(child, stop + 1, depth + 1);
        }
      }
      return found;
    }
    return walk(root, 1, 0);
  }

  return {
    add(method, pattern, value, onHidden) {
      if (pattern.hasHost) byHost ??= createNode();
      const defaults = Object.entries(pattern.defaults);
      const places = listBranches(pattern).map(({ edges, readers, signature }) => ({
        node: edges.reduce(descend<Value>, pattern.hasHost ? byHost! : anyHost),
        leaf: { method, value, defaults, edges, readers, signature },
      }));
      const twins = places.map(({ node, leaf }) =>
        node.leaves.find((other) => other.signature === leaf.signature && [method, '*'].includes(other.method)),
      );
      if (twins.every(Boolean)) onHidden?.(twins[0]!.value);
      for (const { node, leaf } of places) node.leaves.push(leaf);
      return () => {
        for (const { node, leaf } of places) node.leaves = node.leaves.filter((other) => other !== leaf);
      };
    },

    match(method, url, host) {
      checkLength(url);
      let path = url;
      const unusual = /[%?#]|^(?!\/[^/])/.test(url);
      if (unusual) {
        const parts = (host ? /^()([^?#]*)/ : /^(?:(?:[a-z][\w+.-]*:)?\/\/([^/?#]+))?([^?#]*)/i).exec(url)!;
        host ||= parts[1]?.replace(/:\d*$/, '');
        path = parts[2]!;
        if (path && path[0] !== '/') return;
      }
      return (
        (byHost && host && walkPath(byHost, method, `/${host.toLowerCase()}${path}`, unusual)) ||
        walkPath(anyHost, method, path || '/', unusual)
      );
    },
  };
}
