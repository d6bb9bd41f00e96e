import { fillPattern } from '../matcher/build-path.js';
import { parsePattern } from '../matcher/parse-pattern.js';
import { hrefOf } from '../router/addresses.js';
import { Detour, type RedirectOptions } from '../router/answers.js';
import type { Context } from '../router/context.js';
import { internalsOf } from '../router/group.js';
import type { AddedRoute, AnyGroup, Group } from '../router/group-types.js';
import { type AnyPath, isPath } from '../router/path.js';

function addRule(
  target: AnyGroup,
  from: string | RegExp | AnyPath,
  to: string | AnyPath,
  options?: RedirectOptions,
): AddedRoute {
  const { table } = internalsOf(target);
  const { caseSensitive, root } = table;
  const constraints = { ...root.constraints, ...(isPath(to) && to.constraints) };
  const pattern = parsePattern(isPath(to) ? to.pattern : to, { caseSensitive, constraints, where: root.where });
  const answer = ({ params, url }: Pick<Context, 'params' | 'url'>): Detour =>
    new Detour(hrefOf(table, fillPattern(pattern, params)) + url.search + url.hash, options);
  return (target as Group).any(from, answer);
}

/**
 * Redirects each verb of one pattern to another, which starts at the root of the app. The query and fragment carry over.
 *
 * @example
 * addRedirect(router, '/old/{id}', '/posts/{id}', { status: 301 });
 */
export function addRedirect(
  target: AnyGroup,
  from: string | RegExp | AnyPath,
  to: string | AnyPath,
  options: RedirectOptions = {},
): AddedRoute {
  return addRule(target, from, to, options);
}

/**
 * Answers one pattern with the route of another, and keeps the address.
 *
 * @example
 * addRewrite(router, '/p/{id}', '/posts/{id}');
 */
export function addRewrite(target: AnyGroup, from: string | RegExp | AnyPath, to: string | AnyPath): AddedRoute {
  return addRule(target, from, to);
}
