import { browserHistory } from '../history/browser-history.js';
import type { Constraints } from '../matcher/constraints.js';
import type { ConvertedTypes, NoTypes } from '../matcher/params.js';
import { createTree } from '../matcher/tree.js';
import { normalizeBase, pathOf, resolveHref } from '../router/addresses.js';
import { createGroup } from '../router/group.js';
import { addHook } from '../router/hooks.js';
import { runPipeline } from '../router/pipeline.js';
import { findRoute, type Table } from '../router/table.js';
import { hrefOfLink, isActiveUrl, isPlainClick, linkOf } from './links.js';
import { createNavigator, isSamePage } from './navigator.js';
import type { Router, RouterControls, RouterOptions } from './router-types.js';
import { createScreen } from './screen.js';

/**
 * Creates a router. It touches neither the page nor the history until `start`.
 *
 * @example
 * const router = createRouter({ outlet: document.querySelector('main') });
 * router.get('/hello/{name}', ({ params }) => `Hello, ${params.name}`);
 * await router.start();
 */
export function createRouter<const Named extends Constraints = NoTypes>(
  options: RouterOptions<Named> = {},
): Router<ConvertedTypes<Named>> {
  const { history = browserHistory() } = options;
  const hooks = {};
  const table: Table = {
    ...options,
    history,
    hooks,
    base: normalizeBase(options.base),
    tree: createTree(options.caseSensitive),
    entries: new Set(),
    names: new Map(),
  };
  const root = createGroup(table, '', options);
  const { scopes } = root.scope;
  const navigator = createNavigator(table, history, scopes);
  const { go } = navigator;
  let stopping: AbortController | undefined;

  /** The URL of an `href`, if that lies in the app. */
  function inApp(href: URL | string): URL | undefined {
    const [url, error] = resolveHref(table, href);
    if (!error && pathOf(table, url)) return url;
  }

  function onClick(event: Event): void {
    const link = isPlainClick(event as MouseEvent) && linkOf(event);
    const url = link && inApp(hrefOfLink(link));
    if (!url) return;
    if (url.href.includes('#') && history.url.href === location.href && isSamePage(url, history.url)) {
      // The browser does more for a fragment than a script can: `:target`, `hashchange`, opening `details`.
      // Firefox scrolls before it tells us, so the position is noted now.
      navigator.screen!.save?.(true);
      // Another script may have tidied the address, and this is still the same page.
      if (!navigator.pending) navigator.current.url = history.url;
      return;
    }
    event.preventDefault();
    go(url, { replace: link.hasAttribute('data-replace') });
  }

  function stop(): void {
    navigator.cancel();
    stopping?.abort();
    stopping = navigator.screen = undefined;
  }

  const controls: RouterControls = {
    history,
    stop,
    get current() {
      return navigator.current;
    },
    get pending() {
      return navigator.pending;
    },
    get routes() {
      return [...table.entries].map(({ route }) => route);
    },
    start() {
      stop();
      stopping = new AbortController();
      stopping.signal.addEventListener('abort', history.listen(navigator.follow));
      if (globalThis.document) {
        // A link to a fragment marks a place, not a page.
        const isCurrent = (href: string): boolean => !/#(?!\/)/.test(href) && controls.isActive(href);
        navigator.screen = createScreen(history, options, isCurrent, stopping);
        // On the window, so that listeners on the document can prevent a click first.
        if (options.links !== false) addEventListener('click', onClick, stopping);
      }
      return go(history.url, { first: true, revisit: true });
    },
    navigate: go,
    refresh: () => go(history.url, { refresh: true, replace: true }),
    async dispatch(method, href, { signal = new AbortController().signal, context } = {}) {
      const [url, refusal] = resolveHref(table, href, true);
      const job = {
        method: method.toUpperCase(),
        url,
        controller: { signal },
        isStale: () => signal.aborted,
        context,
        scopes,
        chain: [],
        error: refusal,
      };
      const { status, value, location, error } = await runPipeline(table, job);
      return { status, value, ...(location && { location: location.href }), ...(status >= 400 && { error }) };
    },
    match(method, href) {
      const url = inApp(href);
      return url && findRoute(table, method.toUpperCase(), url)?.value.route;
    },
    url(name, params, urlOptions) {
      const route = table.names.get(name);
      if (!route) throw new TypeError(`"${name}" is not the name of a route.`);
      return route.url(params, urlOptions);
    },
    isActive(href, { partial } = {}) {
      const url = inApp(href);
      return !!url && isActiveUrl(url, navigator.current.url, partial);
    },
    subscribe: (listener) => addHook(hooks, 'change', listener),
    on: (name, listener) => addHook(hooks, name, listener),
    intercept: (name, interceptor) => addHook(hooks, `around ${name}`, interceptor),
    block(shouldBlock) {
      const remove = addHook(hooks, 'block', shouldBlock);
      // Unloading cannot wait for a promise, so one counts as a yes.
      const onUnload = (event: Event): void => {
        if (stopping && Date.now() > navigator.mayUnloadUntil && shouldBlock({ from: navigator.current.url }))
          event.preventDefault();
      };
      globalThis.addEventListener?.('beforeunload', onUnload);
      return () => {
        remove();
        globalThis.removeEventListener?.('beforeunload', onUnload);
      };
    },
  };
  return Object.assign(controls, root) as never;
}
