import { isSameDocument, withoutFragment } from '../platform/fragment.js';
import { browserHistory } from './browser-history.js';
import type { RouterHistory } from './history.js';

const holdsPath = ({ hash }: URL): boolean => hash.startsWith('#/');

/**
 * Keeps the app's address in the fragment, as in `index.html#/posts/7`, for hosts that have no fallback rule.
 *
 * @example
 * const router = createRouter({ history: hashHistory() });
 */
export function hashHistory(): RouterHistory {
  const page = browserHistory();
  let underBase = (url: URL): URL => url;

  function unwrap(real: URL): URL {
    const origin = real.protocol.startsWith('http') ? real.origin : 'http://localhost';
    // The path is joined to the origin as text, so that no fragment can name another host.
    return underBase(new URL(origin + (holdsPath(real) ? real.hash.slice(1) : `/${real.hash}`)));
  }

  function resolve(href: URL | string, from?: URL): URL {
    const here = page.url;
    const real = new URL(href, here);
    return holdsPath(real) && isSameDocument(real, here) ? unwrap(real) : new URL(href, from ?? unwrap(here));
  }

  function wrap(href: URL | string): string {
    const url = resolve(href);
    return `${withoutFragment(page.url)}#${url.href.slice(url.origin.length)}`;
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
    canLoad: page.canLoad,
    confine(toBase) {
      underBase = toBase;
    },
  };
}
