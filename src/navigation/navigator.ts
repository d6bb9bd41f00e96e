import type { RouterHistory } from '../history/history.js';
import { isSameOrigin, pathOf, resolveHref } from '../router/addresses.js';
import type { StatusError } from '../router/answers.js';
import type { Route } from '../router/context.js';
import { around, emit, type NavigationResult } from '../router/hooks.js';
import { type Outcome, runPipeline } from '../router/pipeline.js';
import { type Query, readQuery } from '../router/query.js';
import type { Scope, Table } from '../router/table.js';
import type { Arrival, Manners, Screen } from './screen.js';

export interface NavigateOptions extends Manners {
  /** Takes the place of the current entry. A link to the current address does so by itself. */
  replace?: boolean;
  /** Stored with the entry. It must survive `structuredClone`. */
  state?: unknown;
  /** Allows an `http:` or `https:` URL on another origin. */
  external?: boolean;
  /** A verb other than GET runs an action, which keeps the address unless it redirects. */
  method?: string;
  /** More values for the context, such as `input`. */
  context?: object;
}

/** The page on show. */
export interface Current {
  url: URL;
  params: Record<string, unknown>;
  query: Query;
  /** Absent on a 404 page, and before `start`. */
  route?: Route;
  state?: unknown;
  /** 0 before the first page. */
  status: number;
}

interface Trip extends NavigateOptions, Arrival {
  /** Runs the page and its layouts again. */
  refresh?: boolean;
}

export interface Navigator {
  current: Current;
  pending?: URL;
  screen?: Screen;
  /** Until this time, an unloading is one that the blockers have agreed to already. */
  mayUnloadUntil: number;
  go(href: URL | string, trip?: Trip): Promise<NavigationResult>;
  /** The history has moved by itself. */
  follow(delta: number): void;
  cancel(): void;
}

const MISSING_CHUNK = /dynamically imported module|module script|preload CSS/;
const UNLOAD_MS = 1000;

export const isSamePage = (url: URL, other: URL): boolean => url.href.split('#')[0] === other.href.split('#')[0];

export function createNavigator(table: Table, history: RouterHistory, scopes: Scope[]): Navigator {
  const { hooks } = table;
  const firstUrl = history.url;
  let finishLatest: ((result: NavigationResult) => void) | undefined;
  /** How far the history stands from the page on show. */
  let drift = 0;

  const cancel = (): void => finishLatest?.({ status: 'cancelled' });

  function write(url: URL, { revisit, replace, state }: Trip): void {
    self.screen?.save?.();
    const isThere = url.href === history.url.href;
    if (!(isThere && revisit)) history[isThere || replace || revisit ? 'replace' : 'push'](url, state);
    drift = 0;
  }

  function commit(url: URL, trip: Trip, outcome?: Outcome): undefined {
    write(url, trip);
    const { params, query, route } = outcome?.context ?? self.current;
    self.current = { url, params, query, route, state: history.state, status: (outcome ?? self.current).status };
    self.screen?.show(trip, outcome);
  }

  function loadDocument(url?: URL, replace?: boolean): undefined {
    drift = 0;
    self.mayUnloadUntil = Date.now() + UNLOAD_MS;
    history.load!(url, replace);
  }

  /** Gives nothing when it is done. */
  async function travel(
    method: string,
    url: URL,
    trip: Trip,
    controller: AbortController,
    error: unknown,
  ): Promise<NavigationResult | undefined> {
    const finish = finishLatest;
    const isStale = (): boolean => finish !== finishLatest;
    const { url: from, status: hasPage } = self.current;
    if (error || trip.revisit || trip.refresh) trip.state = history.state;
    // A refresh stays on the page, unless the history has moved away from it.
    if (method === 'GET' && !error && !trip.first && (!trip.refresh || drift)) {
      if (hasPage && (url.href.includes('#') || trip.revisit) && isSamePage(url, from)) return commit(url, trip);
      for (const shouldBlock of hooks.block ?? []) {
        try {
          if (isStale() || (await shouldBlock({ from, to: url }))) return { status: 'blocked' };
        } catch (error) {
          // An error page would destroy what the blocker guards.
          console.error(error);
          return { status: 'blocked' };
        }
      }
    }

    const chain: string[] = [];
    // After an action or a refresh, no layout stays.
    const mounted = (method === 'GET' && !trip.refresh && self.screen?.slot) || {};
    while (!isStale()) {
      // A document that starts outside the base gets a 404 page, or it would load itself for ever.
      const mayLeave = history.load && !error && (!trip.first || chain[0]);
      if (mayLeave && !(isSameOrigin(url, from) && pathOf(table, url)))
        return loadDocument(url, trip.replace || trip.revisit);

      const { state, context } = trip;
      const outcome = await runPipeline(table, {
        method,
        url,
        controller,
        isStale,
        state,
        context,
        scopes,
        mounted,
        chain,
        error,
      });
      const { location, status, value } = outcome;
      if (isStale()) return;
      if (location) {
        emit(hooks, 'redirect', { from: url, to: location });
        // As in HTTP, only 307 and 308 keep the verb and the input.
        if (status < 307) {
          method = 'GET';
          trip.context = undefined;
        }
        url = self.pending = location;
        error = undefined;
        continue;
      }

      const failure =
        status < 400 || status === 404 ? undefined : ({ status: 'failed', error: outcome.error } as const);
      if (method !== 'GET') {
        // The form shows its own issues, and an action without an answer leaves the page as it is.
        if ((outcome.error as StatusError)?.issues || value === undefined) return failure;
        url = history.url;
        trip.state = history.state;
      } else if (
        history.load &&
        MISSING_CHUNK.test((outcome.error as Error)?.message) &&
        url.pathname !== firstUrl.pathname
      ) {
        // After a deploy, only a new document knows the new chunks. One that began at this path has had its try.
        write(url, trip);
        loadDocument();
        return failure;
      }
      // Replacing only the query, as a search box does, is no new page.
      const arrival = trip.replace && url.pathname === from.pathname ? { scroll: false, focus: false, ...trip } : trip;
      try {
        await around(hooks, 'render', outcome.context, () => isStale() || commit(url, arrival, outcome));
        return failure;
      } catch (thrown) {
        // The next round shows the error page. If that is what failed, there is nothing left to show.
        if (error) throw error;
        error = Object(thrown);
        trip.state = undefined;
      }
    }
  }

  function go(href: URL | string, trip: Trip = {}): Promise<NavigationResult> {
    const controller = new AbortController();
    const method = trip.method?.toUpperCase() ?? 'GET';
    const before = self.current;
    const [url, error] = resolveHref(table, href, trip.external);

    return new Promise((resolve) => {
      // It does not wait for a cancelled loader, which may never end.
      function finish(result: NavigationResult | undefined): void {
        if (finishLatest !== finish) return;
        result ??= { status: 'done' };
        finishLatest = self.pending = undefined;
        self.screen?.slot.outlet?.removeAttribute('aria-busy');
        // If the history has moved and no page has followed it, it goes back.
        if (result.status === 'cancelled') controller.abort();
        else history.go(-drift);
        resolve(result);
        emit(hooks, 'end', { method, url, ...result });
        if (self.current !== before) emit(hooks, 'change', self.current);
      }
      // A listener that hears of the cancelling may navigate too.
      while (finishLatest) cancel();
      finishLatest = finish;
      self.pending = url;
      self.screen?.slot.outlet?.setAttribute('aria-busy', 'true');
      emit(hooks, 'start', { method, url });
      if (finishLatest === finish)
        travel(method, url, { ...trip }, controller, error).then(finish, (error) =>
          finish({ status: 'failed', error }),
        );
    });
  }

  const self: Navigator = {
    current: { url: firstUrl, params: {}, query: readQuery(firstUrl), status: 0 },
    mayUnloadUntil: 0,
    go,
    cancel,
    follow(delta) {
      drift += delta;
      // Back where the page on show belongs: a blocked move was undone, or the user turned round.
      if (delta && !drift) cancel();
      else go(history.url, { revisit: true });
    },
  };
  return self;
}
