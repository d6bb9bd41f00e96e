import fc from 'fast-check';
import { createRouter, memoryHistory, redirect, rewrite, StatusError, withQuery } from 'myriapod';
import { addRedirect } from 'myriapod/routes';
import { describe, expect, test, vi } from 'vitest';

const settle = () => new Promise(setImmediate);

async function app(start = '/') {
  const router = createRouter({ history: memoryHistory(start) });
  router.get('/{page*}', () => {});
  router.onError(() => {});
  await router.start();
  return router;
}
const address = ({ history: { url } }) => url.pathname + url.search + url.hash;

test('the last navigation wins: the slow one aborts, ends at once and never runs its handler', async () => {
  const router = await app();
  const handler = vi.fn();
  const loading = {};
  router.get(
    '/slow',
    { load: ({ signal }) => new Promise((resolve) => Object.assign(loading, { signal, resolve })) },
    handler,
  );
  const slow = router.navigate('/slow');
  await settle();
  expect([router.pending.pathname, address(router)]).toEqual(['/slow', '/']);
  expect(await Promise.all([slow, router.navigate('#part')])).toEqual([{ status: 'cancelled' }, { status: 'done' }]);
  loading.resolve();
  await settle();
  expect([loading.signal.aborted, handler.mock.calls, router.pending, address(router)]).toEqual([
    true,
    [],
    undefined,
    '/#part',
  ]);
});

test('each stage has its event, and subscribers hear of the page', async () => {
  const router = await app();
  const log = [];
  router.post('/save', () => redirect('/saved'));
  for (const name of ['start', 'match', 'load', 'action', 'redirect', 'error', 'end'])
    router.on(name, () => log.push(name));
  const stop = router.subscribe(({ params }) => log.push(params.page));
  await router.navigate('/save', { method: 'post' });
  expect(log.join(' ')).toBe('start match load action redirect match load end saved');
  stop();
  await router.navigate('/other');
  expect(log.at(-1)).toBe('end');
});

test('a listener that throws or navigates does no harm', async () => {
  const router = await app();
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  router.on('start', () => JSON.parse('{'));
  router.subscribe(({ url }) => url.pathname === '/a' && router.navigate('/b'));
  expect(await router.navigate('/a')).toEqual({ status: 'done' });
  await settle();
  expect([address(router), log.mock.calls.length]).toEqual(['/b', 2]);
  log.mockRestore();
});

test('redirects stop at 20, with the chain', async () => {
  const router = await app();
  const onError = vi.fn();
  router.onError(onError);
  router.get('/hop/{left:int}', ({ params }) => params.left && redirect(`${params.left - 1}`));
  addRedirect(router, '/a', '/b');
  addRedirect(router, '/b', '/a');
  expect((await router.navigate('/hop/20')).status).toBe('done');
  expect((await router.navigate('/hop/21')).status).toBe('failed');
  const { status, error } = await router.navigate('/a');
  expect([status, onError.mock.lastCall[0]]).toEqual(['failed', error]);
  expect(error.message).toMatch(/\/a > http:\/\/localhost\/b > /);
});

test('a rewrite keeps the address, and state outlasts a redirect', async () => {
  const router = await app();
  router.get('/short', () => rewrite('/long/name'));
  router.get('/away', () => redirect('/here'));
  await router.navigate('/short');
  expect([address(router), router.current.params]).toEqual(['/short', { page: 'long/name' }]);
  await router.navigate('/away', { state: 'note' });
  expect([address(router), router.current.state]).toEqual(['/here', 'note']);
});

test.each(['//other.test', `/${'a'.repeat(20_000)}`, 'http://['])(
  'a refused URL fails and keeps the address (%#)',
  async (href) => {
    const router = await app('/start');
    expect(await router.navigate(href)).toEqual({ status: 'failed', error: expect.any(StatusError) });
    expect(address(router)).toBe('/start');
  },
);

test('an action keeps the address unless it redirects, and 307 keeps the verb and the input', async () => {
  const router = await app('/form');
  const inputs = [];
  router.post('/old', () => redirect('/new', { status: 307 }));
  router.post('/new', ({ input }) => inputs.push(input));
  await router.navigate('/old', { method: 'POST', context: { input: 'text' } });
  expect([address(router), inputs]).toEqual(['/form', ['text']]);
});

describe('blockers', () => {
  test('are asked with both addresses, until they are removed', async () => {
    const router = await app();
    const shouldBlock = vi.fn(async () => true);
    const remove = router.block(shouldBlock);
    expect(await router.navigate('/a')).toEqual({ status: 'blocked' });
    expect(shouldBlock).toHaveBeenCalledWith({ from: new URL('http://localhost/'), to: new URL('http://localhost/a') });
    remove();
    expect(await router.navigate('/a')).toEqual({ status: 'done' });
  });

  test.each([
    ['an action', (router) => router.navigate('/save', { method: 'POST' })],
    ['a refresh', (router) => router.refresh()],
  ])('%s during a question about Back leaves the page at its own address', async (_, interrupt) => {
    const router = await app();
    router.post('/save', () => {});
    await router.navigate('/edit');
    router.block(() => settle().then(() => true));
    router.history.go(-1);
    await interrupt(router);
    expect([address(router), router.current.url.pathname]).toEqual(['/edit', '/edit']);
  });

  test('a second Back during a question is undone together with the first', async () => {
    const router = await app();
    for (const href of ['/a', '/b']) await router.navigate(href);
    router.block(() => settle().then(() => true));
    router.history.go(-1);
    router.history.go(-1);
    await vi.waitFor(() => expect([address(router), router.pending]).toEqual(['/b', undefined]));
  });
});

test('a refresh that redirects takes the place of its entry', async () => {
  const router = await app();
  await router.navigate('/inbox');
  addRedirect(router, '/inbox', '/login');
  await router.refresh();
  router.history.go(-1);
  expect(address(router)).toBe('/');
});

test('withQuery and isActive read the current address', async () => {
  const router = await app('/list/all/?page=2&tag=a&tag=b&q=x#top');
  expect(withQuery(router, { page: 3, q: null })).toBe('/list/all/?page=3&tag=a&tag=b#top');
  const active = ['/list/all', '/list/all?tag=b', '/list/all?page=1', '/list', '//other.test/list/all'].map((href) =>
    router.isActive(href),
  );
  expect(active).toEqual([true, true, false, false, false]);
  expect(['/list', '/li'].map((href) => router.isActive(href, { partial: true }))).toEqual([true, false]);
  await router.navigate('/.//other.test');
  expect(new URL(withQuery(router, { a: 1 }), 'http://localhost').host).toBe('localhost');
});

test('random navigations, some cut short, agree with a model of the stack', async () => {
  const step = fc.record({
    act: fc.constantFrom('push', 'replace', 'redirect', 'go', 'cut short'),
    page: fc.constantFrom('/a', '/b', '/c', '/d'),
    delta: fc.integer({ min: -3, max: 3 }),
    blocked: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
      const router = await app();
      const stack = ['/'];
      let index = 0;
      let blocking = false;
      addRedirect(router, '/to/{page}', '/{page}');
      router.block(async () => blocking);
      for (const { act, page, delta, blocked } of steps) {
        blocking = blocked;
        if (act === 'go') {
          router.history.go(delta);
          const target = stack[index + delta];
          if (target && (!blocked || target === stack[index])) index += delta;
        } else {
          if (act === 'cut short') router.navigate('/never');
          router.navigate(act === 'redirect' ? `/to${page}` : page, { replace: act === 'replace' });
          if (!blocked && act !== 'replace' && page !== stack[index]) stack.length = ++index;
          if (!blocked) stack[index] = page;
        }
        await settle();
        expect([address(router), router.current.url.pathname]).toEqual([stack[index], stack[index]]);
      }
    }),
    { numRuns: 200 },
  );
});
