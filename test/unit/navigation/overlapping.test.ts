// Navigations, refreshes and background submissions that are under way together.
import { createRouter, layout, memoryHistory, modal, redirect, StatusError, withQuery } from 'myriapod';
import { loaderCache } from 'myriapod/cache';
import { submissionsOf, submit } from 'myriapod/forms';
import { afterEach, describe, expect, test, vi } from 'vitest';

afterEach(() => vi.useRealTimers());

const settle = () => new Promise(setImmediate);

/** A function whose calls wait until the test answers them. */
function held() {
  const calls = [];
  const call = ({ signal }) => new Promise((resolve, reject) => calls.push({ signal, resolve, reject }));
  return Object.assign(call, { calls });
}

async function app(define = () => {}) {
  const router = createRouter({ history: memoryHistory('/list') });
  const server = { version: 0, loads: 0, shown: [], save: held(), slow: held() };
  const load = (context) => (++server.loads && server.hold ? server.hold(context) : server.version);
  router.get('/{page}', { load }, ({ params, data }) => server.shown.push(`${params.page} ${data}`));
  router.get('/slow', { load: server.slow }, ({ data }) => server.shown.push(`slow ${data}`));
  router.post('/save', server.save);
  router.onError(() => 'error page');
  define(router);
  await router.start();
  return { router, server };
}

describe('a save goes on', () => {
  test.each([
    ['a blocked link', (router) => router.block(() => true) && router.navigate('/away')],
    ['a blocked, refused URL', (router) => router.block(() => true) && router.navigate('//other.test')],
    ['a fragment', (router) => router.navigate('#part')],
    ['a refresh', (router) => router.refresh()],
  ])('through %s', async (_, interrupt) => {
    const { router, server } = await app();
    const saving = router.navigate('/save', { method: 'POST' });
    await interrupt(router);
    expect([router.pending.pathname, server.save.calls[0].signal.aborted]).toEqual(['/save', false]);
    server.save.calls[0].resolve(redirect('/saved'));
    expect([await saving, router.current.url.pathname]).toEqual([{ status: 'done' }, '/saved']);
  });

  test('until a link is allowed', async () => {
    const { router, server } = await app();
    router.block(async () => false);
    const saving = router.navigate('/save', { method: 'POST' });
    await router.navigate('/away');
    expect([await saving, server.save.calls[0].signal.aborted]).toEqual([{ status: 'cancelled' }, true]);
  });
});

test('a refresh cancels a page that is loading', async () => {
  const { router } = await app();
  const going = router.navigate('/slow');
  expect([await router.refresh(), await going]).toEqual([{ status: 'done' }, { status: 'cancelled' }]);
});

test('a reload that begins while the next page waits for its animation never covers that page', async () => {
  const { router } = await app((router) => router.post('/quick', () => {}));
  router.intercept('render', (_context, next) => settle().then(next));
  await Promise.all([submit(router, '/quick'), router.navigate('/other')]);
  await vi.waitFor(() => expect(submissionsOf(router).current).toEqual([]));
  await settle().then(settle);
  expect([router.current.url.pathname, router.current.params.page]).toEqual(['/other', 'other']);
});

test("an action's answer is not loaded away, on a page or in a modal", async () => {
  const { router } = await app((router) => {
    router.get('/photo', { modal }, () => 'photo');
    router.post('/order', () => 'receipt');
  });
  for (const href of ['/list', '/photo']) {
    await router.navigate(href);
    await router.navigate('/order', { method: 'POST' });
    await submit(router, '/order');
    expect(router.current.route.pattern).toBe('/order');
  }
});

test('a quiet reload that redirects asks the blockers', async () => {
  const { router, server } = await app((router) => router.post('/quick', () => {}));
  router.block(() => true);
  server.hold = () => redirect('/slow');
  await submit(router, '/quick');
  expect([router.current.url.pathname, server.slow.calls]).toEqual(['/list', []]);
});

describe('pending content', () => {
  const showsPending = (router) => vi.waitFor(() => expect(router.current.status).toBe(102));

  test('gives way to its page when the user goes Back and turns round', async () => {
    const load = held();
    const { router, server } = await app((router) => router.get('/report', { load, pending: () => '…' }, () => {}));
    router.navigate('/report');
    await showsPending(router);
    server.hold = held();
    router.history.go(-1);
    router.history.go(1);
    await settle();
    load.calls.at(-1).resolve();
    await vi.waitFor(() => expect(router.current.status).toBe(200));
  });

  test('shows after slow middleware outside a layout that stays', async () => {
    const { router } = await app((router) => {
      router.use(({ url }, next) =>
        url.pathname === '/report' ? new Promise((done) => setTimeout(done, 200)).then(() => next()) : next(),
      );
      layout(router, () => 'shell');
      router.get('/report', { load: held(), pending: () => '…' }, () => {});
    });
    router.navigate('/report');
    await showsPending(router);
  });
});

test('two changes of the query during one load both count, unless the load leads elsewhere', async () => {
  const { router } = await app();
  router.navigate(withQuery(router, { red: 1 }));
  await router.navigate(withQuery(router, { big: 1 }));
  expect(router.current.url.search).toBe('?red=1&big=1');
  router.navigate('/slow?other');
  expect(withQuery(router, { big: null })).toBe('/list?red=1');
});

test('a redirect takes the fragment along, unless it has its own', async () => {
  const { router } = await app((router) => router.get('/old', ({ query }) => redirect(`/new${query.hash ?? ''}`)));
  await router.navigate('/old#part');
  expect(router.current.url.hash).toBe('#part');
  await router.navigate('/old?hash=%23own#part');
  expect(router.current.url.hash).toBe('#own');
});

describe('a redirect waits for no loader beside it', () => {
  test("a layout's, while the page loads", async () => {
    const [load, handler] = [held(), vi.fn()];
    const { router } = await app((router) =>
      router.group('/admin', (admin) => {
        layout(admin, { load: () => redirect('/login') }, () => 'frame');
        admin.get('/users', { load }, handler);
      }),
    );
    await router.navigate('/admin/users');
    load.calls[0].resolve();
    await settle();
    expect([router.current.url.pathname, load.calls[0].signal.aborted, handler.mock.calls]).toEqual([
      '/login',
      true,
      [],
    ]);
  });

  test("the page's, while a layout loads", async () => {
    const { router } = await app((router) =>
      router.group('/admin', (admin) => {
        layout(admin, { load: held() }, () => 'frame');
        admin.get('/users', { load: () => redirect('/login') }, () => {});
      }),
    );
    await router.navigate('/admin/users');
    expect(router.current.url.pathname).toBe('/login');
  });
});

describe('background submissions', () => {
  test('a burst aborts none, stays listed until its data is on show, and loads the page once', async () => {
    const { router, server } = await app();
    const inputs = () => submissionsOf(router).current.map(({ input }) => input);
    const results = [1, 2, 3].map((input) => submit(router, '/save', { input }));
    server.hold = held();
    for (const index of [2, 0, 1]) {
      await settle();
      server.save.calls[index].resolve(index);
    }
    await settle();
    expect([inputs(), server.hold.calls.length, router.pending]).toEqual([[1, 2, 3], 1, undefined]);
    server.hold.calls[0].resolve('new');
    expect(await Promise.all(results)).toEqual([0, 1, 2].map((value) => ({ status: 200, value })));
    expect([inputs(), server.shown]).toEqual([[], ['list 0', 'list new']]);
  });

  test('a long one holds the others back for two seconds at most', async () => {
    const { router, server } = await app((router) => router.post('/quick', () => {}));
    vi.useFakeTimers();
    submit(router, '/save');
    await submit(router, '/quick');
    await vi.advanceTimersByTimeAsync(2000);
    expect([server.loads, submissionsOf(router).current.length]).toEqual([2, 1]);
  });

  test('an older answer never overwrites a newer one', async () => {
    const { router, server } = await app((router) => router.post('/quick', () => {}));
    server.hold = held();
    for (const _ of [1, 2]) {
      submit(router, '/quick');
      await settle();
    }
    server.hold.calls[1].resolve('newer');
    await settle();
    server.hold.calls[0].resolve('older');
    await settle();
    expect(server.shown).toEqual(['list 0', 'list newer']);
  });

  test('it and a navigation leave each other alone, and a page that began loading before it loads again', async () => {
    const { router, server } = await app();
    const saving = submit(router, '/save');
    const going = router.navigate('/slow');
    await settle();
    server.save.calls[0].resolve('saved');
    expect(await saving).toEqual({ status: 200, value: 'saved' });
    server.slow.calls[0].resolve('old');
    expect(await going).toEqual({ status: 'done' });
    await settle();
    server.slow.calls[1].resolve('new');
    await settle();
    expect(server.shown.slice(-2)).toEqual(['slow old', 'slow new']);
  });

  test('a failure is reported, and so is a URL of another site; neither touches the page', async () => {
    const error = new StatusError(403, 'No');
    const { router, server } = await app((router) => router.post('/bad', () => Promise.reject(error)));
    expect(await submit(router, '/bad')).toMatchObject({ status: 403, error });
    expect(await submit(router, '//other.test/save')).toMatchObject({ status: 400 });
    expect([router.current.status, server.loads, submissionsOf(router).current]).toEqual([200, 1, []]);
  });

  test('a page that cannot load again stays', async () => {
    const { router, server } = await app((router) => router.post('/quick', () => {}));
    server.hold = () => Promise.reject(new Error('offline'));
    await submit(router, '/quick');
    expect([server.loads, router.current.status]).toEqual([2, 200]);
  });

  test('a redirect is followed while the user is on the page, and 307 sends the input again', async () => {
    const { router, server } = await app((router) => {
      router.post('/old', () => redirect('/new', { status: 307 }));
      router.post('/new', ({ input }) => redirect(`/${input}`));
    });
    await submit(router, '/old', { input: 'login' });
    expect(router.current.url.pathname).toBe('/login');
    const saving = submit(router, '/save');
    await router.navigate('/away');
    server.save.calls[0].resolve(redirect('/saved'));
    await saving;
    expect(router.current.url.pathname).toBe('/away');
  });
});

test('stale-while-revalidate shows the old data on Back at once, and then the new', async () => {
  const shell = vi.fn();
  const { router, server } = await app((router) => {
    loaderCache(router, { ttl: 0, staleWhileRevalidate: 60_000 });
    layout(router, shell);
  });
  await router.navigate('/other');
  server.hold = held();
  router.history.go(-1);
  await settle();
  expect([server.shown.at(-1), router.pending]).toEqual(['list 0', undefined]);
  server.hold.calls[0].resolve('new');
  await settle();
  expect([server.shown.at(-1), server.hold.calls.length]).toEqual(['list new', 1]);
  expect(shell).toHaveBeenCalledOnce();
});
