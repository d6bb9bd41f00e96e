import type { RouterControls } from '../navigation/router-types.js';

export interface LoaderCacheOptions {
  /** How long a result is used, in milliseconds. The default is 30,000. */
  ttl?: number;
  /** How many results are kept. The least recently used goes first. The default is 100. */
  maxEntries?: number;
}

export interface LoaderCache {
  /** Forgets the results for the URLs that pass the test, or all of them. */
  invalidate(test?: (url: URL) => boolean): void;
  stop(): void;
}

interface Kept {
  url: URL;
  result: Promise<unknown>;
  /** While the loader runs, the signal of the navigation that called it. */
  signal?: AbortSignal;
  expires: number;
}

/** With `handOver`, it keeps only what preloading fetched, and only for the one navigation that follows. */
export function cacheLoaders(router: RouterControls, options: LoaderCacheOptions, handOver: boolean): LoaderCache {
  const { ttl = 30_000, maxEntries = 100 } = options;
  if (!(ttl > 0 && maxEntries >= 1))
    throw new RangeError(`ttl (${ttl}) and maxEntries (${maxEntries}) must be above 0.`);
  const kept = new Map<string, Kept>();
  const loaderIds = new WeakMap<object, number>();
  let lastId = 0;

  function keep(key: string, entry: Kept): void {
    kept.set(key, entry);
    if (kept.size > maxEntries) kept.delete(kept.keys().next().value!);
  }

  const stopLoads = router.intercept('load', (context, next, loader) => {
    const { method, url, signal, preload } = context;
    if (method !== 'GET') return next();
    if (!loaderIds.has(loader)) loaderIds.set(loader, ++lastId);
    const key = `${loaderIds.get(loader)} ${url.host}${url.pathname}${url.search}`;
    const keeps = preload || !handOver;

    const earlier = kept.get(key);
    kept.delete(key);
    if (earlier && Date.now() < earlier.expires && !earlier.signal?.aborted) {
      if (keeps) keep(key, earlier);
      // The load that we joined can be cancelled with its own navigation, or fail.
      const joined = earlier.signal;
      return earlier.result.then((data) => (joined?.aborted ? next() : data), next);
    }
    if (!keeps) return next();

    const entry: Kept = { url, signal, result: (async () => next())(), expires: Date.now() + ttl };
    const forget = (): unknown => kept.get(key) === entry && kept.delete(key);
    keep(key, entry);
    entry.result.then(
      // A loader that was told to stop may have given up half way.
      () => (signal.aborted ? forget() : Object.assign(entry, { signal: undefined, expires: Date.now() + ttl })),
      forget,
    );
    return entry.result;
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
 * const cache = loaderCache(router, { ttl: 60_000 });
 * cache.invalidate((url) => url.pathname.startsWith('/inbox'));
 */
export const loaderCache = (router: RouterControls, options: LoaderCacheOptions = {}): LoaderCache =>
  cacheLoaders(router, options, false);
