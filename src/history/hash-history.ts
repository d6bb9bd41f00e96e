import { withoutFragment } from '../platform/fragment.js';
import { browserHistory } from './browser-history.js';
import type { RouterHistory } from './history.js';

/**
 * Keeps the app's address in the fragment, as in `index.html#/posts/7`, for hosts that have no fallback rule.
 *
 * @example
 * const router = createRouter({ history: hashHistory() });
 */
export function hashHistory(): RouterHistory {
  const page = browserHistory();

  // The path is joined to the origin as text, so that no fragment can name another host.
  const unwrap = ({ protocol, origin, hash }: URL): URL =>
    new URL(
      `${protocol.startsWith('http') ? origin : 'http://localhost'}${hash[1] === '/' ? hash.slice(1) : `/${hash}`}`,
    );

  function resolve(href: URL | string, from = unwrap(page.url)): URL {
    const real = new URL(href, page.url);
    const isWrapped = real.hash[1] === '/' && withoutFragment(real) === withoutFragment(page.url);
    return isWrapped ? unwrap(real) : new URL(href, from);
  }

  function wrap(href: URL | string): string {
    const { pathname, search, hash } = resolve(href);
    return `${withoutFragment(page.url)}#${pathname}${search}${hash}`;
  }

  return {
    get url() {
      return unwrap(page.url);
    },
    get state() {
      return page.state;
    },
    get key() {
      return page.key;
    },
    push: (url, state) => page.push(wrap(url), state),
    replace: (url, state) => page.replace(wrap(url), state),
    go: page.go,
    listen: page.listen,
    resolve,
    href: (path) => `#${path}`,
    load: page.load,
  };
}
