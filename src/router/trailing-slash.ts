import { trimSlash } from './addresses.js';
import { redirect } from './answers.js';
import type { Context, Next } from './context.js';

/**
 * Middleware that redirects (308) to one form of each route's path. A name such as `a.html` gets no slash.
 *
 * @example
 * router.use(trailingSlash('never'));
 */
export function trailingSlash(
  policy: 'always' | 'never',
): (context: Pick<Context, 'url' | 'route'>, next: Next) => unknown {
  return ({ url, route }, next) => {
    const bare = trimSlash(url.pathname);
    const wanted = policy === 'always' && !/\.\w+$/.test(bare) ? `${bare}/` : bare || '/';
    if (!route || wanted === url.pathname) return next();
    // As a URL, because a path that starts with two slashes would read as a host.
    return redirect(Object.assign(new URL(url), { pathname: wanted }), { status: 308 });
  };
}
