import { createRouter, memoryHistory, redirect } from 'myriapod';
import { loaderCache } from 'myriapod/cache';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.useRealTimers());

function app(options, load) {
  let count = 0;
  const router = createRouter({ history: memoryHistory() });
  router.get('/{page}', { load: load ?? (() => ++count) }, ({ data }) => data);
  router.post('/{outcome}', ({ params }) => params.outcome === 'bad' && Promise.reject(new Error('bad')));
  router.onError(() => 'error');
  const cache = loaderCache(router, options);
  async function read(...hrefs) {
    const values = [];
    for (const href of hrefs) values.push((await router.dispatch('GET', href)).value);
    return values;
  }
  return { router, cache, read };
}

test('a result is kept for each URL until its time is up', async () => {
  vi.useFakeTimers();
  const { read } = app({ ttl: 1000 });
  expect(await read('/a', '/a?x', '/a#x')).toEqual([1, 2, 1]);
  vi.advanceTimersByTime(1000);
  expect(await read('/a')).toEqual([3]);
});

test('the least recently used result goes first', async () => {
  expect(await app({ maxEntries: 2 }).read('/a', '/b', '/a', '/c', '/a', '/b')).toEqual([1, 2, 1, 3, 1, 4]);
});

test('only a successful action empties it', async () => {
  const { router, read } = app();
  await read('/a');
  await router.dispatch('POST', '/bad');
  expect(await read('/a')).toEqual([1]);
  await router.dispatch('POST', '/good');
  expect(await read('/a')).toEqual([2]);
  router.post('/thrown', () => Promise.reject(redirect('/')));
  await router.dispatch('POST', '/thrown');
  expect(await read('/a')).toEqual([3]);
});

test('a preload fills it, and invalidate and stop empty it', async () => {
  const { router, cache, read } = app();
  router.dispatch('GET', '/a', { context: { preload: true } });
  expect(await read('/a', '/b')).toEqual([1, 2]);
  cache.invalidate((url) => url.pathname === '/b');
  expect(await read('/a', '/b')).toEqual([1, 3]);
  cache.stop();
  expect(await read('/a', '/a')).toEqual([4, 5]);
});

test('a failed or cancelled load is not kept', async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error('offline'));
  load.mockImplementationOnce(
    ({ signal }) => new Promise((resolve) => signal.addEventListener('abort', () => resolve('half'))),
  );
  load.mockResolvedValue('whole');
  const { router, read } = app({}, load);
  expect(await read('/a')).toEqual(['error']);
  const controller = new AbortController();
  router.dispatch('GET', '/a', { signal: controller.signal });
  const joined = read('/a');
  await new Promise(setImmediate);
  controller.abort();
  expect(await joined).toEqual(['whole']);
});

test('bad bounds are refused', () => {
  expect(() => app({ ttl: Number.NaN })).toThrow('ttl (NaN)');
});
