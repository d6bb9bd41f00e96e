import { findNavigationApi } from '../platform/navigation-api.js';
import type { RouterHistory } from './history.js';

/** What this library keeps in `history.state`. `myriapod` is the format's version. */
interface Stamp {
  myriapod: 1;
  index: number;
  state?: unknown;
}

type Write = [href: string, state: unknown, push: boolean];

const RETRY_MS = 500;

const readStamp = (): Stamp | undefined => (history.state?.myriapod ? history.state : undefined);

/** The Navigation API's entry, in browsers that have it and on pages where it works. */
const currentEntry = (): NavigationHistoryEntry | null | undefined => findNavigationApi()?.currentEntry;

/**
 * The address bar, through the History API. It is the default history of a router.
 *
 * @example
 * const router = createRouter({ history: browserHistory() });
 */
export function browserHistory(): RouterHistory {
  // `popstate` does not tell how far the user moved. The Navigation API does. Without it, the distance comes from the
  // stamps on our entries, and from these two.
  let lastIndex = 0;
  let lastLength = 0;
  // Browsers limit the rate of writes: WebKit and Firefox throw, and Chromium ignores the call. The refused writes
  // wait here as one, and are the truth until the browser takes them.
  let waiting: Write | undefined;

  // Outside a browser there is no address, but routes can still be dispatched.
  const currentHref = (): string => waiting?.[0] ?? globalThis.location?.href ?? 'http://localhost';
  const resolve = (href: URL | string, from: URL | string = currentHref()): URL =>
    new URL(href, globalThis.document?.querySelector('base[href]') ? document.baseURI : from);

  // Another length than we left means that others have pushed.
  const unstampedIndex = (): number => (history.length === lastLength ? lastIndex : history.length - 1);
  const currentIndex = (): number => readStamp()?.index ?? unstampedIndex();

  function settle(index = currentIndex()): void {
    lastIndex = index;
    lastLength = history.length;
    if (!currentEntry() && !history.state) history.replaceState({ myriapod: 1, index } satisfies Stamp, '');
  }

  function write(entry: Write): void {
    const [href, state, push] = entry;
    try {
      history[push ? 'pushState' : 'replaceState'](
        { myriapod: 1, index: currentIndex() + +push, state } satisfies Stamp,
        '',
        href,
      );
      settle();
    } catch (error) {
      if ((error as Error).name !== 'SecurityError') throw error;
    }
    waiting = location.href === href ? undefined : entry;
    if (waiting) setTimeout(() => waiting === entry && write(entry), RETRY_MS);
  }

  function go(delta: number): void {
    if (!delta) return;
    // The distance counts from the entry that is yet to be written.
    if (waiting?.[2]) return void setTimeout(go, RETRY_MS, delta);
    // `history.go` would count the entries of frames too.
    const target = currentEntry() && navigation.entries()[currentEntry()!.index + delta];
    if (target) navigation.traverseTo(target.key).committed?.catch(() => {});
    else history.go(delta);
  }

  return {
    get url() {
      return new URL(currentHref());
    },
    get state() {
      return waiting ? waiting[1] : readStamp()?.state;
    },
    get key() {
      return currentEntry()?.key ?? `${currentIndex()}`;
    },
    push: (url, state) => write([resolve(url).href, state, true]),
    replace: (url, state) => write([resolve(url).href, state, !!waiting?.[2]]),
    go,
    listen(listener) {
      const stopping = new AbortController();
      let delta = 0;
      const onEntryChange = ({ from }: NavigationCurrentEntryChangeEvent): void => {
        // An entry that was replaced has no index any more.
        delta = from.index < 0 ? 0 : currentEntry()!.index - from.index;
      };
      const onPop = (): void => {
        if (!currentEntry()) {
          // With no state it is a new fragment. With another's state, it is most likely one step back.
          const stamp = readStamp();
          delta = stamp ? stamp.index - unstampedIndex() : history.state ? -1 : 1;
          settle(stamp?.index ?? lastIndex + delta);
        }
        waiting = undefined;
        listener(delta);
      };
      settle();
      findNavigationApi()?.addEventListener('currententrychange', onEntryChange, stopping);
      addEventListener('popstate', onPop, stopping);
      return () => stopping.abort();
    },
    resolve,
    href: (path) => path,
    load: (url, replace) => (url ? location[replace ? 'replace' : 'assign'](url) : location.reload()),
  };
}
