import { coreOf } from '../navigation/core.js';
import type { RouterControls } from '../navigation/router-types.js';
import { markOutOfDate } from '../navigation/state.js';
import type { Context } from '../router/context.js';
import { runOf } from '../router/run.js';

export interface LoaderCacheOptions {
  /** How long a result is used without asking the loader, in milliseconds. The default is 30,000. */
  ttl?: number;
  /** For how much longer a navigation shows the old result at once, and then loads the page again in place. The default is 0. */
  staleWhileRevalidate?: number;
  /** How many results are kept. The least recently used goes first. The default is 100. */
  maxEntries?: number;
}

export interface LoaderCache {
  /** Forgets the results for the URLs that pass the test, or all of them. */
  invalidate(test?: (url: URL) => boolean): void;
  stop(): void;
}

/** What is known of one loader at one URL. */
interface Kept {
  url: URL;
  result?: { data: unknown; loadedAt: number };
  /** A call that is under way, with the signal of the navigation that made it. */
  call?: { data: Promise<unknown>; signal: AbortSignal; startedAt: number };
}

/** With `isForPreloads`, it keeps only what preloading fetched, and only for the one navigation that follows. */
export function cacheLoaders(router: RouterControls, options: LoaderCacheOptions, isForPreloads: boolean): LoaderCache {
  const { ttl = 30_000, staleWhileRevalidate = 0, maxEntries = 100 } = options;
  if (!(staleWhileRevalidate >= 0))
    throw new RangeError(`staleWhileRevalidate (${staleWhileRevalidate}) must be 0 or more.`);
  if (!(ttl >= 0 && ttl + staleWhileRevalidate > 0 && maxEntries >= 1))
    throw new RangeError(`ttl (${ttl}) and maxEntries (${maxEntries}) must be above 0.`);
  /** The least recently used first. */
  const kept = new Map<string, Kept>();
  const loaderIds = new WeakMap<object, number>();
  let lastId = 0;

  function take({ url, preload }: Context, loader: object): Kept {
    if (!loaderIds.has(loader)) loaderIds.set(loader, ++lastId);
    const key = `${loaderIds.get(loader)} ${url.host}${url.pathname}${url.search}`;
    const entry = kept.get(key) ?? { url };
    kept.delete(key);
    if (preload || !isForPreloads) kept.set(key, entry);
    if (kept.size > maxEntries) kept.delete(kept.keys().next().value!);
    return entry;
  }

  async function callLoader(entry: Kept, signal: AbortSignal, next: () => unknown): Promise<unknown> {
    const call = { data: Promise.resolve(next()), signal, startedAt: Date.now() };
    entry.call = call;
    try {
      const data = await call.data;
      // A loader that was told to stop may have given up half way.
      if (entry.call === call && !signal.aborted) entry.result = { data, loadedAt: Date.now() };
      return data;
    } finally {
      if (entry.call === call) entry.call = undefined;
    }
  }

  const stopLoads = router.intercept('load', (context, next, loader) => {
    if (context.method !== 'GET') return next();
    const entry = take(context, loader);
    const { result, call } = entry;
    const age = result ? Date.now() - result.loadedAt : Number.POSITIVE_INFINITY;
    if (age < ttl) return result?.data;

    const run = runOf(context);
    const isNavigation = run.request.screen?.isRefresh === false;
    if (isNavigation && age < ttl + staleWhileRevalidate) {
      // Either way the router loads the page again once it is on show. Only for a layout's data does it load the layouts.
      if (loader === run.entry?.load) run.isStale = true;
      else markOutOfDate(coreOf(router).state);
      return result?.data;
    }
    // The call that is joined can be cancelled with its own navigation, or fail.
    if (call && !call.signal.aborted && Date.now() - call.startedAt < ttl + staleWhileRevalidate)
      return call.data.then((data) => (call.signal.aborted ? next() : data), next);
    return callLoader(entry, context.signal, next);
  });

  function invalidate(test?: (url: URL) => boolean): void {
    for (const [key, { url }] of kept) if (!test || test(url)) kept.delete(key);
  }

  const stopActions = router.on('action', () => invalidate());
  return {
    invalidate,
    stop() {
      stopLoads();
      stopActions();
      invalidate();
    },
  };
}

/**
 * Keeps the results of loaders, by URL. Preloading fills the same cache, and a successful action empties it.
 *
 * @example
 * const cache = loaderCache(router, { ttl: 5000, staleWhileRevalidate: 600_000 });
 * cache.invalidate((url) => url.pathname.startsWith('/inbox'));
 */
export const loaderCache = (router: RouterControls, options: LoaderCacheOptions = {}): LoaderCache =>
  cacheLoaders(router, options, false);
