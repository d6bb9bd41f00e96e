import type { Constraints } from './constraints.js';
import { encodeText } from './encoding.js';
import type { BuildArguments, ConvertedTypes, NoTypes } from './params.js';
import { isParam, own, type Param, type Pattern, parsePattern, type Token } from './parse-pattern.js';
import { createTree, find, insert } from './tree.js';
import { tooLong } from './url-limit.js';

type Values = Record<string, unknown> | undefined;

function textOf({ name, rule, rest }: Param, values: Values): string | undefined {
  const value = own(values, name) ?? undefined;
  return value === undefined ? (rest ? '' : value) : (rule?.format ?? String)(value);
}

export function fillPattern(pattern: Pattern, values: Values): string {
  const { source, tokens, params, defaults, hasHost } = pattern;
  const tree = createTree(pattern.caseSensitive);
  insert(tree, '', pattern, 0);

  const refuse = (problem: string): never => {
    throw new TypeError(`Cannot build "${source}": ${problem}.`);
  };
  const wanted = (param: Param): string | undefined => textOf(param, values) || textOf(param, defaults);

  /** An optional part is left out if all its values are those of `implied`. */
  function write(list: Token[], implied: Values): string {
    let path = '';
    for (let index = 0; index < list.length; index++) {
      const token = list[index]!;
      if (typeof token === 'string') path += encodeText(token);
      else if (isParam(token)) {
        const text = encodeURIComponent(wanted(token) ?? refuse(`"${token.name}" is missing`));
        // A slash at either end of the rest stays encoded, or it would read as a host or be ignored.
        if (!token.rest) path += text;
        else path = text ? path + text.replace(/(?!^)%2F(?!$)/g, '/') : path.slice(0, -1);
      } else {
        const optional = list.slice(index + 1, index + 1 + token);
        if (optional.some((part) => isParam(part) && wanted(part) !== textOf(part, implied)))
          path += write(optional, implied);
        index += token;
      }
    }
    return path;
  }

  // The short form can read back wrongly, as `/5` does for `[/{a=1}][/{b=2}]` and b = 5. Then the defaults are written.
  for (const implied of [defaults, {}]) {
    const path = (hasHost ? '/' : '') + write(tokens, implied) || '/';
    try {
      const { pathname, hostname } = new URL(path, 'http://localhost');
      const found = find(tree, '', pathname, hostname);
      if (found && params.every((param) => textOf(param, found.params) === wanted(param))) return path;
    } catch {
      // The values do not make a host.
    }
  }
  return refuse(`${JSON.stringify(values)} breaks a constraint, or would not match back`);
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
  const complaint = tooLong(path);
  if (complaint) throw new RangeError(complaint);
  return path;
}
