import type { Constraints } from './constraints.js';
import { encodeText } from './encoding.js';
import type { BuildArguments, ConvertedTypes, NoTypes } from './params.js';
import { isParam, type Param, type Pattern, parsePattern, type Token } from './parse-pattern.js';
import { createTree } from './tree.js';

export type Builder = (values?: Record<string, unknown>) => string;

function textOf({ name, rule, rest }: Param, values: Record<string, unknown>): string | undefined {
  const value = Object.hasOwn(values, name) ? values[name] : undefined;
  return value === undefined || value === null ? (rest ? '' : undefined) : (rule?.format ?? String)(value);
}

export function createBuilder(pattern: Pattern): Builder {
  const { source, tokens, params, defaults, hasHost } = pattern;
  const tree = createTree(pattern.caseSensitive);
  tree.add('', pattern, 0);

  return (values = {}) => {
    const refuse = (problem: string): never => {
      throw new TypeError(`Cannot build "${source}": ${problem}.`);
    };
    const wanted = (param: Param): string | undefined =>
      textOf(param, values) || (textOf(param, defaults) ?? textOf(param, values));

    function write(list: Token[], withDefaults: boolean): string {
      const isNeeded = (token: Token): boolean =>
        isParam(token) && (withDefaults ? !!wanted(token) : wanted(token) !== textOf(token, defaults));
      let path = '';
      for (let index = 0; index < list.length; index++) {
        const token = list[index]!;
        if (typeof token === 'string') path += encodeText(token);
        else if (isParam(token)) {
          const text = wanted(token) ?? refuse(`"${token.name}" is missing`);
          if (token.rule && token.rule.parse(text) === undefined)
            refuse(`"${text}" breaks the constraint of "${token.name}"`);
          // A slash at either end of the rest stays encoded, or it would read as a host or be ignored.
          if (!token.rest) path += encodeURIComponent(text);
          else path = text ? path + encodeURIComponent(text).replace(/(?!^)%2F(?!$)/g, '/') : path.slice(0, -1);
        } else {
          const optional = list.slice(index + 1, index + 1 + token);
          if (optional.some(isNeeded)) path += write(optional, withDefaults);
          index += token;
        }
      }
      return path;
    }

    // The short form can read back wrongly, as `/5` does for `[/{a=1}][/{b=2}]` and b = 5.
    let misread: Param | undefined;
    for (const withDefaults of [false, true]) {
      const path = (hasHost ? '/' : '') + write(tokens, withDefaults) || '/';
      const { pathname, hostname } = new URL(path, 'http://localhost');
      const found = tree.match('', pathname, hostname)?.params;
      misread = params.find((param) => textOf(param, found ?? {}) !== wanted(param));
      if (found && !misread) return path;
    }
    return refuse(
      misread ? `"${misread.name}" would not read back as "${wanted(misread)}"` : 'a browser would change it',
    );
  };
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
  return createBuilder(parsePattern(pattern, options))(values as Record<string, unknown>);
}
