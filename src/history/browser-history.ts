import { withCredentials, withoutCredentials } from '../platform/credentials.js';
import { createEntryCounter, readStamp, stamp } from './entry-counter.js';
import type { RouterHistory } from './history.js';
import { createWriter, type Write } from './writer.js';

/** How long the server gets to show that it is there. */
const PROBE_MS = 5000;

/**
 * The address bar, through the History API. It is the default history of a router.
 *
 * @example
 * const router = createRouter({ history: browserHistory() });
 */
export function browserHistory(): RouterHistory {
  // Each global is read from `window`, because a page's own `const history` would hide the bare name.
  const counter = createEntryCounter();
  const writer = createWriter(tryWrite, () => counter.key);
  let isShowingFragment = false;

  function tryWrite({ href, state, isPush }: Write): boolean {
    const { history } = window;
    const before = history.state;
    const stamped = stamp(counter.index + (isPush ? 1 : 0), state);
    try {
      if (isPush) history.pushState(stamped, '', withCredentials(href));
      else history.replaceState(stamped, '', withCredentials(href));
    } catch (error) {
      if ((error as Error).name !== 'SecurityError') throw error;
      // WebKit gives a new copy of the old state even after a refusal, so the check below would be misled.
      return false;
    }
    // The address cannot tell, since a browser may change it: a text fragment is cut off. The state is new each time.
    const isTaken = history.state !== before;
    if (isTaken) counter.settle();
    return isTaken;
  }

  function currentUrl(): URL {
    // Outside a browser there is no address, but routes can still be dispatched.
    return withoutCredentials(new URL(writer.waiting?.href ?? globalThis.location?.href ?? 'http://localhost'));
  }

  function resolve(href: URL | string, from?: URL): URL {
    const hasBase = globalThis.document?.querySelector('base[href]');
    return withoutCredentials(new URL(href, hasBase ? document.baseURI : (from ?? currentUrl())));
  }

  function listen(listener: (delta: number) => void): () => void {
    const stopping = new AbortController();
    const measureMove = counter.watch(stopping.signal);
    const onPop = (): void => {
      if (isShowingFragment) return;
      const delta = measureMove();
      writer.onMove();
      listener(delta);
    };
    window.addEventListener('popstate', onPop, { signal: stopping.signal });
    return () => stopping.abort();
  }

  /** Only a navigation to a fragment sets `:target`. One that replaces the entry with itself wipes just its state. */
  function showFragment(fragment: string): boolean {
    const { history, location } = window;
    const { state } = history;
    const address = withCredentials(location.href);
    const target = new URL(fragment, address).href;
    if (writer.waiting) return false;
    isShowingFragment = true;
    try {
      // With the address in place first, there is no `hashchange`. This also finds out whether writes are being refused.
      history.replaceState(state, '', target);
      location.replace(target);
      history.replaceState(state, '', address);
      return true;
    } catch {
      return false;
    } finally {
      isShowingFragment = false;
      // The browser may have begun to refuse writes between the last two.
      if (state && !history.state) writer.write({ href: address, state: state.state, isPush: false });
    }
  }

  return {
    get url() {
      return currentUrl();
    },
    get state() {
      return writer.waiting ? writer.waiting.state : readStamp()?.state;
    },
    get key() {
      return counter.key;
    },
    push: (url, state) => writer.write({ href: resolve(url).href, state, isPush: true }),
    replace: (url, state) => writer.write({ href: resolve(url).href, state, isPush: false }),
    go(delta) {
      if (delta !== 0) writer.afterPush(() => counter.go(delta));
    },
    listen,
    resolve,
    href: (path) => path,
    load(url, replace) {
      if (!url) location.reload();
      else if (replace) location.replace(url);
      else location.assign(url);
    },
    canLoad: () =>
      fetch(currentUrl(), {
        method: 'HEAD',
        cache: 'no-store',
        redirect: 'manual',
        signal: AbortSignal.timeout(PROBE_MS),
      }).then(
        ({ status }) => status < 502,
        () => false,
      ),
    showFragment,
  };
}
