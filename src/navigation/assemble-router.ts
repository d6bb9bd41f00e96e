import { browserHistory } from '../history/browser-history.js';
import { isSameDocument } from '../platform/fragment.js';
import { wasReloaded } from '../platform/missing-chunk.js';
import { urlOf } from '../router/add-route.js';
import { isInApp, parseHref, underBase } from '../router/addresses.js';
import { dispatch } from '../router/dispatch.js';
import { createGroup } from '../router/group.js';
import { addHook, listen, type NavigationResult } from '../router/hooks.js';
import { createTable, findRoute } from '../router/table.js';
import type { Core } from './core.js';
import { createPresenter } from './document/presenter.js';
import { followLink } from './follow-link.js';
import { isActiveUrl } from './links.js';
import { isTraversal } from './navigation.js';
import { createNavigator } from './navigator.js';
import type { Router, RouterControls, RouterOptions } from './router-types.js';
import type { Display } from './screen.js';
import { resolveInPlace, resolveStart, resolveTraversal, resolveVisit } from './stages/resolve.js';
import { createState, markOutOfDate, type RouterState, type ShouldBlock, showsPending } from './state.js';

/** Joins a route table, a history and a navigator into a router. `createDisplay` gives its usual way to draw pages. */
export function assembleRouter(options: RouterOptions, createDisplay: (state: RouterState) => Display): Router {
  const { history = browserHistory() } = options;
  const table = createTable(options, history);
  history.confine?.((url) => underBase(table, url));
  const state = createState(table, history, options.pendingDelay);
  const navigator = createNavigator(state);
  const core: Core = { options, state, navigator };
  let running: AbortController | undefined;

  function urlInApp(href: URL | string): URL | undefined {
    const url = parseHref(table, href);
    return url && isInApp(table, url, state.current.url) ? url : undefined;
  }

  function start(): Promise<NavigationResult> {
    stop();
    running = new AbortController();
    const { signal } = running;
    signal.addEventListener(
      'abort',
      history.listen((delta) => followHistory(core, delta)),
    );
    if (globalThis.document) {
      state.presenter = createPresenter(state, core.display ?? createDisplay(state), options, signal);
      state.reloadedAt = wasReloaded() ? history.url.pathname : undefined;
      listenToWindow(core, signal);
    }
    return navigator.go(resolveStart(state));
  }

  function stop(): void {
    navigator.cancel(() => true);
    running?.abort();
    running = undefined;
    state.presenter = undefined;
    state.screen = undefined;
    state.position.reset();
  }

  function refresh(): Promise<NavigationResult> {
    markOutOfDate(state);
    if (!state.screen) return navigator.go(resolveStart(state));
    // While Back or Forward is under way, the address is that page's, so that is the one to load.
    const isMoving = navigator.live.some(({ request }) => isTraversal(request)) && state.position.offset !== 0;
    return navigator.go(isMoving ? resolveTraversal(state) : resolveInPlace(state, 'refresh'));
  }

  function block(shouldBlock: ShouldBlock): () => void {
    const remove = addHook(state.blockers, shouldBlock);
    // Unloading cannot wait for a promise, so one counts as a yes.
    const onUnload = (event: Event): void => {
      if (running && Date.now() > state.mayUnloadUntil && shouldBlock({ from: state.current.url }))
        event.preventDefault();
    };
    globalThis.addEventListener?.('beforeunload', onUnload);
    return () => {
      remove();
      globalThis.removeEventListener?.('beforeunload', onUnload);
    };
  }

  const controls: RouterControls = {
    history,
    get current() {
      return state.current;
    },
    get pending() {
      return navigator.pending?.url;
    },
    get routes() {
      return [...table.entries].map(({ route }) => route);
    },
    start,
    stop,
    block,
    navigate: (href, navigateOptions) => navigator.go(resolveVisit(state, href, navigateOptions)),
    refresh,
    dispatch: (method, href, dispatchOptions) => dispatch(table, method, href, dispatchOptions),
    match(method, href) {
      const url = urlInApp(href);
      return url && findRoute(table, method.toUpperCase(), url)?.value.route;
    },
    url: urlOf.bind(null, table),
    isActive(href, { partial } = {}) {
      const url = urlInApp(href);
      return url !== undefined && isActiveUrl(url, state.current.url, partial);
    },
    subscribe: (listener) => addHook(state.subscribers, listener),
    on: (name, listener) => listen(table.hooks, name, listener),
    intercept: (name, interceptor) => addHook(table.hooks.interceptors[name], interceptor),
  };
  return Object.assign(controls, createGroup(table, table.root), { core });
}

function followHistory({ state, navigator }: Core, delta: number): void {
  state.position.onMove(delta);
  if (delta === 0 || state.position.offset !== 0) {
    navigator.go(resolveTraversal(state));
    return;
  }
  // Back where the page on show belongs: a blocked move was undone, or the user turned round.
  navigator.cancel(({ request }) => isTraversal(request));
  navigator.resume();
}

function listenToWindow({ state, navigator, options }: Core, signal: AbortSignal): void {
  // On the window, so that listeners on the document can prevent a click first.
  if (options.links !== false)
    window.addEventListener('click', (event) => followLink(state, navigator, event), { signal });

  // The back/forward cache would wake a navigation that the user has left behind.
  window.addEventListener('pagehide', () => navigator.cancel(() => true), { signal });
  const onShow = ({ persisted }: PageTransitionEvent): void => {
    const isUnfinished = !state.screen || showsPending(state) || !isSameDocument(state.history.url, state.current.url);
    if (persisted && isUnfinished) navigator.go(resolveTraversal(state));
  };
  window.addEventListener('pageshow', onShow, { signal });
}
