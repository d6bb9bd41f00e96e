import { createRouter, lazy, lazyRoutes, memoryHistory, trailingSlash } from 'myriapod';
import { addRedirect, addRewrite } from 'myriapod/routes';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';

const echo = ({ params }) => params;
const valueAt = async (router, href, method = 'GET') => (await router.dispatch(method, href)).value;
const statusAt = async (router, href, method = 'GET') => (await router.dispatch(method, href)).status;

describe('verbs', () => {
  test('each verb has its own route, in any letter case', async () => {
    const router = createRouter();
    const verbs = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options'];
    for (const verb of verbs) router[verb]('/x', () => verb);
    router.route(['report', 'LOCK'], '/x', ({ method }) => method);
    router.any('/x', () => 'any');
    for (const verb of verbs) expect(await router.dispatch(verb, '/x')).toStrictEqual({ status: 200, value: verb });
    expect(await valueAt(router, '/x', 'REPORT')).toBe('REPORT');
    expect(await valueAt(router, '/x', 'BREW')).toBe('any');
  });

  test('a known path with the wrong verb is 405, with the verbs allowed', async () => {
    const router = createRouter();
    router.get('/x/{id}', echo);
    router.put('/x/1', echo);
    expect(await router.dispatch('POST', '/x/1')).toMatchObject({
      status: 405,
      error: { allow: ['GET', 'HEAD', 'PUT'] },
    });
    expect(await statusAt(router, '/y', 'POST')).toBe(404);
  });

  test('HEAD goes to the GET route before a catch-all', async () => {
    const router = createRouter();
    router.any('/*', () => 'any');
    router.get('/x', () => 'get');
    expect(await valueAt(router, '/x', 'HEAD')).toBe('get');
  });
});

test('where applies from the router, a group or a route, and the nearest one wins', async () => {
  const router = createRouter({ where: { id: /\d+/ } });
  router.get('/a/{id}', echo);
  router.group('/b', { where: { id: /[a-z]+/ } }, (group) => {
    group.get('/{id}', echo);
    group.get('/c/{id:int}', { where: { id: (text) => text < 10 } }, echo);
  });
  const statuses = await Promise.all(['/a/1', '/a/x', '/b/x', '/b/1', '/b/c/10'].map((href) => statusAt(router, href)));
  expect(statuses).toEqual([200, 404, 200, 404, 404]);
  expect(await valueAt(router, '/b/c/9')).toEqual({ id: 9 });
});

test('defaults fill a match and are left out of a URL', async () => {
  const router = createRouter();
  const list = router.get('/list/{page:int}', { defaults: { page: 1, kind: 'all' } }, echo);
  expect(await valueAt(router, '/list')).toEqual({ page: 1, kind: 'all' });
  expect([list.url({ page: 1 }), list.url({ page: 2 })]).toEqual(['/list', '/list/2']);
});

test('a RegExp is a route for the whole path below its group', async () => {
  const router = createRouter();
  router.get('/*', () => 'rest');
  router.get(/\/(\d{4})\/(\d\d)/g, echo);
  router.group('/u/{user}', (group) => group.get(/^\/v(?<version>\d+)$/, echo));
  expect(await valueAt(router, '/2020/05')).toMatchObject({ 1: '2020', 2: '05' });
  expect(await valueAt(router, '/2020/05/01')).toBe('rest');
  expect(await valueAt(router, '/u/ann/v2')).toEqual({ user: 'ann', version: '2' });
});

describe('groups', () => {
  test('carry a prefix, a suffix, a host and a name, and nest', async () => {
    const router = createRouter({ base: 'app', history: memoryHistory('http://localhost:8080/app') });
    router.group('/{lang}/', { host: '{account}.example.com', name: 'site.' }, (site) => {
      site.group('', { suffix: '.html', name: 'pages.' }, (pages) => {
        pages.get('/', { name: 'home' }, () => 'home');
        pages.get('/{page}', { name: 'show' }, echo);
      });
    });
    const params = { account: 'acme', lang: 'en', page: 'about' };
    expect(router.url('site.pages.show', params)).toBe('//acme.example.com:8080/app/en/about.html');
    expect(await valueAt(router, 'https://acme.example.com/app/en/about.html')).toEqual(params);
    expect(await valueAt(router, 'https://acme.example.com/app/en')).toBe('home');
    expect(await statusAt(router, '/app/en/about.html')).toBe(404);
  });

  test('refuse a pattern that would run into the prefix', () => {
    createRouter().group('/admin', (admin) => {
      expect(() => admin.get('users', echo)).toThrow('must start with "/"');
      expect(() => admin.group('users', () => {})).toThrow('must start with "/"');
    });
  });

  test('a lazy one is fetched once, on the first visit to its prefix', async () => {
    const router = createRouter();
    const inner = async () => (group) => group.get('/{id}', echo);
    const fetchRoutes = vi.fn(async () => ({ default: (group) => group.group('/users', lazyRoutes(inner)) }));
    router.group('/admin/{team}', lazyRoutes(fetchRoutes));
    await router.dispatch('GET', '/administrator/x');
    expect(fetchRoutes).not.toHaveBeenCalled();
    const values = await Promise.all([valueAt(router, '/admin/a/users/1'), valueAt(router, '/admin/b/users/2')]);
    expect(values).toEqual([
      { team: 'a', id: '1' },
      { team: 'b', id: '2' },
    ]);
    expect(fetchRoutes).toHaveBeenCalledOnce();
    expect(router.match('GET', '/admin/a/users/1').pattern).toBe('/admin/{team}/users/{id}');
  });

  test('a lazy one is not hidden by a vaguer route outside it', async () => {
    const router = createRouter();
    router.get('/admin/{page}', () => 'vague');
    router.group(
      '/admin',
      lazyRoutes(async () => (admin) => admin.get('/users', () => 'users')),
    );
    expect(await valueAt(router, '/admin/users')).toBe('users');
  });

  test('a lazy group or page that failed to load is tried again', async () => {
    const router = createRouter();
    const failOnce = (value) =>
      vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue({ default: value });
    router.onError((error) => error.message);
    router.group('/a', lazyRoutes(failOnce((group) => group.get('/', () => 'group'))));
    router.get('/b', lazy(failOnce(() => 'page')));
    const values = [];
    for (const href of ['/a', '/a', '/b', '/b']) values.push(await valueAt(router, href));
    expect(values).toEqual(['offline', 'group', 'offline', 'page']);
  });
});

describe('the table', () => {
  test('a removed route frees its path and its name', async () => {
    const router = createRouter();
    const first = router.get('/x', { name: 'x' }, () => 1);
    first.remove();
    expect([await statusAt(router, '/x'), router.routes]).toEqual([404, []]);
    router.get('/x', { name: 'x' }, () => 2);
    first.remove();
    expect([await valueAt(router, '/x'), router.url('x')]).toEqual([2, '/x']);
  });

  test('a duplicate name or an unreachable route throws, and leaves nothing behind', async () => {
    const router = createRouter();
    router.get('/users/{id?}', { name: 'user' }, echo);
    expect(() => router.get('/other', { name: 'user' }, echo)).toThrow('"user" is taken');
    expect(() => router.get('/Users/:name/', echo)).toThrow('unreachable');
    expect(() => router.route(['POST', 'GET'], '/users/{other?}', echo)).toThrow('unreachable behind "/users/{id?}"');
    expect(await statusAt(router, '/users', 'POST')).toBe(405);
    router.get('/users/{id:int}', echo);
    for (const wanted of 'ab') router.get('/users/{id}', { where: { id: (text) => text === wanted } }, echo);
    expect(router.routes).toHaveLength(4);
  });

  test('a missing handler or name is reported', () => {
    expect(() => createRouter().get('/x', { name: 'x' })).toThrow('"/x" needs a handler.');
    expect(() => createRouter().url('nope')).toThrow('"nope" is not the name of a route.');
  });
});

describe('URLs', () => {
  test.each(['/shop', '/shop/', 'shop'])('the base %s holds its own paths and no others', async (base) => {
    const router = createRouter({ base });
    const item = router.get('/{id?}', echo);
    expect(item.url({ id: 'a b' }, { query: { q: 'a&b', tag: [1, 2], no: null }, hash: '100% é' })).toBe(
      '/shop/a%20b?q=a%26b&tag=1&tag=2#100%25%20%C3%A9',
    );
    expect(await Promise.all(['/shop', '/shop/1', '/shopping', '/'].map((href) => statusAt(router, href)))).toEqual([
      200, 200, 404, 404,
    ]);
  });

  test('a relative base, as Vite gives it, is the root', () => {
    expect(createRouter({ base: './' }).get('/a', echo).url()).toBe('/a');
  });

  test('a base can need encoding', async () => {
    const router = createRouter({ base: '/café' });
    expect(router.get('/x', () => 'x').url()).toBe('/caf%C3%A9/x');
    expect(await valueAt(router, '/caf%c3%a9/x')).toBe('x');
  });

  test.each([
    ['always', '/a?q=1', 'http://localhost/a/?q=1'],
    ['never', '/a/?q=1', 'http://localhost/a?q=1'],
  ])('trailingSlash %s redirects to one form', async (policy, href, location) => {
    const router = createRouter();
    router.use(trailingSlash(policy));
    router.get('/*', echo);
    expect(await router.dispatch('GET', href)).toMatchObject({ status: 308, location });
    expect([await statusAt(router, location), await statusAt(router, '/'), await statusAt(router, '/a.html')]).toEqual([
      200, 200, 200,
    ]);
  });

  test('redirect and rewrite rules carry parameters, the query and the fragment', async () => {
    const router = createRouter({ base: '/app' });
    router.get('/posts/{id:int}', ({ params, query }) => [params.id, query.q]);
    addRedirect(router, '/old/{id}', '/posts/{id}', { status: 301 });
    addRewrite(router, '/p/{id}', '/posts/{id}');
    expect(await router.dispatch('GET', '/app/old/7?q=1#top')).toMatchObject({
      status: 301,
      location: 'http://localhost/app/posts/7?q=1#top',
    });
    expect(await router.dispatch('GET', '/app/p/7?q=1')).toEqual({ status: 200, value: [7, '1'] });
  });
});

describe('the query', () => {
  test.each([
    ['?q=a%26b%3Dc', { q: 'a&b=c' }],
    ['?q=%lo', { q: '%lo' }],
    ['?a=1&a=2&a=3&b&constructor=c', { a: ['1', '2', '3'], b: '', constructor: 'c' }],
    ['?__proto__=x&__proto__=y', JSON.parse('{"__proto__":["x","y"]}')],
  ])('%s is plain data', async (search, wanted) => {
    const router = createRouter();
    router.get('/', ({ query }) => query);
    const query = await valueAt(router, `/${search}`);
    expect(Object.entries(query)).toEqual(Object.entries(wanted));
    expect(Object.getPrototypeOf(query)).toBe(Object.prototype);
  });

  test('a schema converts it, or fails with 400 and the issues', async () => {
    const router = createRouter();
    const query = v.object({ page: v.pipe(v.string(), v.digits('Page must be a number.'), v.transform(Number)) });
    router.get('/', { query, load: (context) => context.query.page + 1 }, ({ data }) => data);
    expect(await valueAt(router, '/?page=2')).toBe(3);
    expect(await router.dispatch('GET', '/?page=x')).toMatchObject({
      status: 400,
      value: 'Page must be a number.',
      error: { issues: [{}] },
    });
  });
});
