import type { RouterHistory } from './history.js';

// Like a browser, it forgets the oldest entries, so that a long life does not grow the heap.
const MAX_ENTRIES = 1000;

/**
 * A history that lives in memory, for tests, servers and widgets.
 *
 * @example
 * const router = createRouter({ history: memoryHistory('/posts/7') });
 */
export function memoryHistory(initial: URL | string = '/'): RouterHistory {
  let parsed = new URL(initial, 'http://localhost');
  const entries = [{ href: parsed.href, state: undefined as unknown, key: 0 }];
  const listeners = new Set<(delta: number) => void>();
  let index = 0;
  let lastKey = 0;

  const resolve = (href: URL | string, from?: URL): URL => new URL(href, from?.href ?? entries[index]!.href);

  function write(url: URL | string, state: unknown, push: boolean): void {
    parsed = typeof url === 'string' ? resolve(url) : url;
    const entry = { href: parsed.href, state, key: push ? ++lastKey : entries[index]!.key };
    if (push) entries.length = ++index;
    entries[index] = entry;
    if (index < MAX_ENTRIES) return;
    entries.shift();
    index--;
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
    push: (url, state) => write(url, state, true),
    replace: (url, state) => write(url, state, false),
    go(delta) {
      if (!delta || !entries[index + delta]) return;
      index += delta;
      for (const listener of [...listeners]) listener(delta);
    },
    listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    resolve,
    href: (path) => path,
  };
}
