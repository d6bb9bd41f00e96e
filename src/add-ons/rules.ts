import { fillPattern } from '../matcher/build-path.js';
import { parsePattern } from '../matcher/parse-pattern.js';
import { hrefOf } from '../router/addresses.js';
import { Detour, type RedirectOptions } from '../router/answers.js';
import type { GroupInternals } from '../router/group.js';
import type { AddedRoute, AnyGroup, Group } from '../router/group-types.js';

function addRule(target: AnyGroup, from: string | RegExp, to: string, options?: RedirectOptions): AddedRoute {
  const group = target as Group & GroupInternals;
  const pattern = parsePattern(to, group.table);
  return group.any(
    from,
    ({ params, url }) => new Detour(hrefOf(group.table, fillPattern(pattern, params)) + url.search + url.hash, options),
  );
}

/**
 * Redirects each verb of one pattern to another, which starts at the root of the app. The query and fragment carry over.
 *
 * @example
 * addRedirect(router, '/old/{id}', '/posts/{id}', { status: 301 });
 */
export function addRedirect(
  target: AnyGroup,
  from: string | RegExp,
  to: string,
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
export function addRewrite(target: AnyGroup, from: string | RegExp, to: string): AddedRoute {
  return addRule(target, from, to);
}
