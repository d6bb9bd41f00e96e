import type { RouterHistory } from './history.js';

interface Entry {
  href: string;
  state: unknown;
  key: number;
}

// Like a browser, it forgets the oldest entries, so that a long life does not grow the heap.
const MAX_ENTRIES = 1000;

const FROM_ROOT = /^\/\w/;

/**
 * A history that lives in memory, for tests, servers and widgets.
 *
 * @example
 * const router = createRouter({ history: memoryHistory('/posts/7') });
 */
export function memoryHistory(initial: URL | string = '/'): RouterHistory {
  let parsed = new URL(initial, 'http://localhost');
  const entries: Entry[] = [{ href: parsed.href, state: undefined, key: 0 }];
  const root = new URL('/', parsed).href;
  const listeners = new Set<(delta: number) => void>();
  let index = 0;
  let lastKey = 0;

  function resolve(href: URL | string, from?: URL): URL {
    const base = from?.href ?? entries[index]!.href;
    // Most hrefs are paths from the root, and joining one as text saves parsing the base again.
    if (typeof href === 'string' && FROM_ROOT.test(href) && base.startsWith(root)) return new URL(root + href.slice(1));
    return new URL(href, base);
  }

  function createEntry(url: URL | string, state: unknown, key: number): Entry {
    parsed = typeof url === 'string' ? resolve(url) : url;
    return { href: parsed.href, state, key };
  }

  function push(url: URL | string, state: unknown): void {
    const entry = createEntry(url, state, ++lastKey);
    entries.length = index + 1;
    entries.push(entry);
    if (entries.length > MAX_ENTRIES) entries.shift();
    index = entries.length - 1;
  }

  return {
    get url() {
      // Parsing is the dearest part of a navigation, so the last URL serves again unless someone has changed it.
      if (parsed.href !== entries[index]!.href) parsed = new URL(entries[index]!.href);
      return parsed;
    },
    get state() {
      return entries[index]!.state;
    },
    get key() {
      return `${entries[index]!.key}`;
    },
    push,
    replace(url, state) {
      entries[index] = createEntry(url, state, entries[index]!.key);
    },
    go(delta) {
      if (delta === 0 || !entries[index + delta]) return;
      index += delta;
      for (const listener of [...listeners]) listener(delta);
    },
    listen(listener) {
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
      };
    },
    resolve,
    href: (path) => path,
  };
}
