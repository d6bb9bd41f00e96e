import type { Constraints } from './constraints.js';
import { encodeText } from './encoding.js';
import { ownValue } from './own-value.js';
import type { BuildArguments, ConvertedTypes, NoTypes } from './params.js';
import { type Pattern, parsePattern } from './parse-pattern.js';
import { isParam, type Param, type Token } from './tokens.js';
import { createTree, find, insert, type Tree } from './tree.js';
import { refuseIfTooLong } from './url-limit.js';

type Values = Record<string, unknown> | undefined;

/** A parameter's value as text. A rest that has no value is empty. */
function textOf({ name, rule, rest }: Param, values: Values): string | undefined {
  const value = ownValue(values, name);
  if (value === undefined || value === null) return rest ? '' : undefined;
  return (rule?.format ?? String)(value);
}

/** A slash at either end of the rest stays encoded, or it would read as a host or be ignored. */
const encodeRest = (text: string): string => encodeURIComponent(text).replace(/(?!^)%2F(?!$)/g, '/');

/** For each pattern that has been filled, a tree that holds it alone. A page builds many links from one pattern. */
const trees = /* @__PURE__ */ new WeakMap<Pattern, Tree<undefined>>();

/** The values that the pattern finds in a path, after a browser has parsed that. */
function readBack(pattern: Pattern, path: string): Values {
  let tree = trees.get(pattern);
  if (!tree) {
    tree = createTree(pattern.caseSensitive);
    insert(tree, 'GET', pattern, undefined);
    trees.set(pattern, tree);
  }
  try {
    const { pathname, hostname } = new URL(path, 'http://localhost');
    return find(tree, 'GET', pathname, hostname)?.params;
  } catch {
    // The values do not make a host.
    return undefined;
  }
}

export function fillPattern(pattern: Pattern, values: Values): string {
  const { source, tokens, params, defaults, hasHost } = pattern;
  const wanted = (param: Param): string | undefined => textOf(param, values) || textOf(param, defaults);

  function refuse(problem: string): never {
    throw new TypeError(`Cannot build "${source}": ${problem}.`);
  }

  /** An optional part is left out if all its values are those of `implied`. */
  function write(list: Token[], implied: Values): string {
    let path = '';
    for (let index = 0; index < list.length; index++) {
      const token = list[index]!;
      if (typeof token === 'string') {
        path += encodeText(token);
      } else if (isParam(token)) {
        const text = wanted(token) ?? refuse(`"${token.name}" is missing`);
        // An empty rest takes its slash with it.
        if (token.rest && text === '') path = path.slice(0, -1);
        else path += token.rest ? encodeRest(text) : encodeURIComponent(text);
      } else {
        const part = list.slice(index + 1, index + 1 + token.span);
        const isNeeded = part.some((inner) => isParam(inner) && wanted(inner) !== textOf(inner, implied));
        if (isNeeded) path += write(part, implied);
        index += token.span;
      }
    }
    return path;
  }

  // The short form can read back wrongly, as `/5` does for `[/{a=1}][/{b=2}]` and b = 5. Then the defaults are written.
  for (const implied of [defaults, {}]) {
    const written = write(tokens, implied);
    const path = hasHost ? `/${written}` : written || '/';
    const found = readBack(pattern, path);
    if (found && params.every((param) => textOf(param, found) === wanted(param))) return path;
  }
  refuse(`${JSON.stringify(values)} breaks a constraint, or would not match back`);
}

/**
 * Fills a pattern. The path matches back to the same values after a browser has parsed it, or this throws.
 *
 * @example
 * buildPath('/posts/{id:int}', { id: 7 }); // '/posts/7'
 */
export function buildPath<const Source extends string, const Named extends Constraints = NoTypes>(
  pattern: Source,
  ...[values, options]: BuildArguments<Source, ConvertedTypes<Named>, { constraints?: Named }>
): string {
  const path = fillPattern(parsePattern(pattern, options), values as Values);
  refuseIfTooLong(path);
  return path;
}
