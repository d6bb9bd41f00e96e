import { createRouter, redirect, rewrite, StatusError } from 'myriapod';
import { addRewrite } from 'myriapod/routes';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';

const fail = (status) => () => {
  throw new StatusError(status);
};

describe('middleware', () => {
  test('is an onion: the router, each group, the route', async () => {
    const router = createRouter();
    const wrap = (name) => async (_, next) => `${name}(${await next()})`;
    router.group('/a', { middleware: [wrap('group')] }, (group) => {
      group.get('/', { middleware: [wrap('route')] }, () => 'page');
      group.use(wrap('late'));
    });
    router.get('/b', () => 'other');
    router.use(wrap('router'));
    expect((await router.dispatch('GET', '/a')).value).toBe('router(group(late(route(page))))');
    expect((await router.dispatch('GET', '/b')).value).toBe('router(other)');
  });

  test("adds values to its own request's context", async () => {
    const router = createRouter();
    router.use(async ({ query }, next) => void (await next({ user: query.user })));
    router.get('/', { load: () => new Promise(setImmediate) }, ({ user }) => user);
    const results = await Promise.all([router.dispatch('GET', '/?user=a'), router.dispatch('GET', '/?user=b')]);
    expect(results.map(({ value }) => value)).toEqual(['a', 'b']);
  });

  test('that answers keeps the loader and the handler from running', async () => {
    const router = createRouter();
    const inner = vi.fn();
    router.use(() => 'closed').get('/', { load: inner }, inner);
    expect(await router.dispatch('GET', '/')).toEqual({ status: 200, value: 'closed' });
    expect(inner).not.toHaveBeenCalled();
  });

  test('can pass on a signal of its own', async () => {
    const router = createRouter();
    const signal = AbortSignal.timeout(60_000);
    router.use((context, next) => next({ ...context, signal })).get('/', (context) => ({ ...context }).signal);
    expect((await router.dispatch('GET', '/')).value).toBe(signal);
  });

  test('that calls next twice runs the handler once', async () => {
    const router = createRouter();
    const handler = vi.fn();
    router.use((_, next) => next().then(() => next())).post('/', handler);
    await router.dispatch('POST', '/');
    expect(handler).toHaveBeenCalledOnce();
  });

  test("a rewrite passes its target's guards", async () => {
    const router = createRouter();
    router.get('/door', () => rewrite('/admin'));
    router.get('/admin', { middleware: [fail(403)] }, () => 'secret');
    expect((await router.dispatch('GET', '/door')).status).toBe(403);
  });
});

describe('errors', () => {
  function app() {
    const router = createRouter();
    router.onError((error) => `root ${error.status ?? error.message}`);
    router.onError(403, () => 'root forbids');
    router.notFound(() => 'root has none');
    router.get('/{status:int}', ({ params }) => fail(params.status)());
    router.group('/a/{team}', (outer) => {
      outer.onError(() => 'outer');
      outer.notFound(({ params }) => `${params.team} has none`);
      outer.post('/form', () => {});
      outer.group('/b', (inner) => {
        inner.onError(403, () => 'inner forbids');
        inner.onError(418, fail(409));
        inner.onError(401, () => redirect('/login'));
        inner.get('/{status:int}', { load: ({ params }) => fail(params.status)() }, () => {});
      });
    });
    return router;
  }

  test.each([
    ['/403', 403, 'root forbids'],
    ['/503', 503, 'root 503'],
    ['/nope', 404, 'root has none'],
    ['/a/x/nope', 404, 'x has none'],
    ['/a/x/form', 405, 'outer'],
    ['/a/x/b/403', 403, 'inner forbids'],
    ['/a/x/b/404', 404, 'x has none'],
    ['/a/x/b/500', 500, 'outer'],
    ['/a/x/b/418', 409, 'outer'],
    ['/a/x/b/401', 302, expect.anything()],
  ])('%s goes to the nearest handler for its status', async (href, status, value) => {
    expect(await app().dispatch('GET', href)).toMatchObject({ status, value });
  });

  test.each([new Error('secret'), 'secret', undefined, null])(
    'throwing %s with no handler is a 500 that is logged',
    async (thrown) => {
      const log = vi.spyOn(console, 'error').mockImplementation(() => {});
      const router = createRouter();
      router.get('/', () => Promise.reject(thrown));
      expect(await router.dispatch('GET', '/')).toEqual({ status: 500, value: 'Something went wrong', error: thrown });
      expect(log).toHaveBeenCalledWith(thrown);
      log.mockRestore();
    },
  );

  test('a URL past the limit is 414', async () => {
    for (const text of ['a'.repeat(20_000), 'é'.repeat(5000)]) {
      expect(await createRouter().dispatch('GET', `/${text}`)).toMatchObject({
        status: 414,
        value: expect.stringContaining('16384'),
      });
    }
  });

  test('rewrites in a circle stop', async () => {
    const router = createRouter();
    router.onError((error) => error.message);
    addRewrite(router, '/a', '/a');
    expect((await router.dispatch('GET', '/a')).value).toMatch(/^Too many redirects/);
  });
});

test.each([
  '//other.test',
  '/\\other.test',
  '\\\\other.test',
  ' //other.test',
  '/\t/other.test',
  'https://localhost/',
  'http://localhost:81/',
  'http://localhost@other.test/',
  'http://localhost.other.test/',
  'http://user@localhost/',
  'blob:http://localhost/id',
  'javascript:alert(1)',
  'JaVa\nScript:alert(1)',
  'data:text/html,x',
])('a redirect or a rewrite to %j is refused', async (target) => {
  const router = createRouter();
  router.get('/redirect', () => redirect(target));
  router.get('/rewrite', () => rewrite(target));
  router.get('/external', () => redirect(target, { external: true }));
  expect((await router.dispatch('GET', '/redirect')).status).toBe(400);
  expect((await router.dispatch('GET', '/rewrite')).status).toBe(400);
  expect((await router.dispatch('GET', '/external')).status).toBe(/^(blob|j|data)/i.test(target) ? 400 : 302);
});

test('a loader can return or throw a redirect', async () => {
  const router = createRouter();
  const handler = vi.fn();
  router.get('/a/b', { load: () => redirect('c') }, handler);
  router.get('/d', { load: () => Promise.reject(redirect('/e', { status: 303 })) }, handler);
  expect(await router.dispatch('GET', '/a/b')).toMatchObject({ status: 302, location: 'http://localhost/a/c' });
  expect(await router.dispatch('GET', '/d')).toMatchObject({ status: 303, location: 'http://localhost/e' });
  expect(handler).not.toHaveBeenCalled();
});

test("input passes the route's schema before the handler", async () => {
  const router = createRouter();
  router.post('/', { input: v.object({ name: v.pipe(v.string(), v.trim()) }) }, ({ input }) => input);
  expect((await router.dispatch('POST', '/', { context: { input: { name: ' a ', admin: true } } })).value).toEqual({
    name: 'a',
  });
  expect((await router.dispatch('POST', '/')).status).toBe(422);
});

test('a handler can compose the results of other routes', async () => {
  const router = createRouter();
  router.get('/part/{n:int}', ({ params }) => params.n * 2);
  router.get('/{n}', async (context) => [(await router.dispatch('GET', '/part/4')).value, context.params.n]);
  expect((await router.dispatch('GET', '/x')).value).toEqual([8, 'x']);
});
