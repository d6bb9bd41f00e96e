import type { RouterHistory } from './history.js';
import { navigationApi, readStamp, trackPositions } from './positions.js';

interface Write {
  href: string;
  state: unknown;
  push: boolean;
}

const RETRY_MS = 500;

/**
 * The address bar, through the History API. It is the default history of a router.
 *
 * @example
 * const router = createRouter({ history: browserHistory() });
 */
export function browserHistory(): RouterHistory {
  const positions = trackPositions();
  // Browsers limit the rate of writes: WebKit and Firefox throw, and Chromium ignores the call. The refused writes
  // wait here as one, and are the truth until the browser takes them.
  let waiting: Write | undefined;
  let retry: ReturnType<typeof setTimeout>;

  // Outside a browser there is no address, but routes can still be dispatched.
  const currentHref = (): string => waiting?.href ?? globalThis.location?.href ?? 'http://localhost';
  const resolve = (href: URL | string, from?: URL): URL =>
    new URL(href, globalThis.document?.querySelector<HTMLBaseElement>('base[href]')?.href ?? from ?? currentHref());

  function write(entry: Write | undefined): void {
    if (!entry) return;
    try {
      history[entry.push ? 'pushState' : 'replaceState'](positions.stamp(entry.push, entry.state), '', entry.href);
      positions.settle();
    } catch (error) {
      const isRateLimit = (error as Error).name === 'SecurityError' && entry.href.startsWith(`${location.origin}/`);
      if (!isRateLimit) throw error;
    }
    clearTimeout(retry);
    waiting = location.href === entry.href ? undefined : entry;
    if (waiting) retry = setTimeout(() => write(waiting), RETRY_MS);
  }

  return {
    get url() {
      return new URL(currentHref());
    },
    get state() {
      return (waiting ?? readStamp())?.state;
    },
    get key() {
      return navigationApi()?.currentEntry?.key ?? `${positions.stamp(false, 0).index} ${location.href}`;
    },
    push: (url, state) => write({ href: resolve(url).href, state, push: true }),
    replace: (url, state) => write({ href: resolve(url).href, state, push: !!waiting?.push }),
    go: (delta) => void (delta && history.go(delta)),
    listen: (listener) =>
      positions.listen((delta) => {
        waiting = undefined;
        listener(delta);
      }),
    resolve,
    href: (path) => path,
    load: (url) => (url ? location.assign(url) : location.reload()),
  };
}
