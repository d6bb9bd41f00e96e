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
  const entries = [{ href: new URL(initial, 'http://localhost').href, state: undefined as unknown, key: 0 }];
  const listeners = new Set<(delta: number) => void>();
  let index = 0;
  let lastKey = 0;
  const resolve = (href: URL | string, from?: URL): URL => new URL(href, from ?? entries[index]!.href);

  return {
    get url() {
      return new URL(entries[index]!.href);
    },
    get state() {
      return entries[index]!.state;
    },
    get key() {
      return `${entries[index]!.key}`;
    },
    push(url, state) {
      const entry = { href: resolve(url).href, state, key: ++lastKey };
      entries.splice(++index, entries.length, entry);
      if (entries.length > MAX_ENTRIES) {
        entries.shift();
        index--;
      }
    },
    replace(url, state) {
      Object.assign(entries[index]!, { href: resolve(url).href, state });
    },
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
