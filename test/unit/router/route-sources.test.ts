import { createRouter } from 'myriapod';
import { addPages, addRoutes } from 'myriapod/routes';
import { expect, test, vi } from 'vitest';

const echo = ({ params }) => params;

test('routes, groups and rules load from JSON', async () => {
  const router = createRouter();
  const rows = [
    {
      path: '/posts',
      name: 'posts.',
      where: { id: '\\d+' },
      children: [{ path: '/{id}', method: ['GET', 'PUT'], name: 'show', handler: 'echo' }],
    },
    { path: '/old/{id}', where: { id: '1' }, redirect: '/posts/{id}', status: 301 },
    { path: '/p/{id}', rewrite: '/posts/{id}' },
  ];
  expect(addRoutes(router, rows, { echo })).toHaveLength(3);
  expect(router.url('posts.show', { id: '1' })).toBe('/posts/1');
  const results = await Promise.all(
    ['/posts/1', '/posts/x', '/old/1', '/old/2', '/p/1'].map((href) => router.dispatch('PUT', href)),
  );
  expect(results.map(({ status }) => status)).toEqual([200, 404, 301, 404, 200]);
});

test.each([
  [null, 'routes[1] needs a "path"'],
  [{ path: '/b' }, 'needs exactly one of'],
  [{ path: '/b', handler: 'toString' }, 'the handler "toString"'],
  [{ path: '/b', handler: 'echo', midleware: [] }, 'unknown key "midleware"'],
  [{ path: '/b', redirect: '/a', status: 200 }, 'no redirect'],
  [{ path: '/b', children: [{ path: 1 }] }, 'routes[1].children[0]'],
  [{ path: '/{b', handler: 'echo' }, '/{b'],
])('the row %j is refused, and no route is added', (row, message) => {
  const router = createRouter();
  expect(() => addRoutes(router, [{ path: '/a', handler: 'echo' }, row], { echo })).toThrow(message);
  expect(router.routes).toEqual([]);
});

test("other routers' marks are plain text in a file's name", () => {
  const router = createRouter();
  addPages(router, { './pages/$id.ts': vi.fn() });
  expect([router.match('GET', '/$id')?.pattern, router.match('GET', '/7')]).toEqual(['/\\$id', undefined]);
});

test('file names become patterns', () => {
  const files = [
    'index',
    'a/index',
    'a/[id=int]',
    'b/[[page]]',
    'c/[...path]',
    '[x]-[y]',
    'v1.2:{x}',
    '_card',
    '_parts/card',
  ];
  const routes = addPages(createRouter(), Object.fromEntries(files.map((file) => [`./pages/${file}.ts`, vi.fn()])));
  expect(routes.map(({ pattern }) => pattern)).toEqual([
    '/',
    '/a',
    '/a/{id:int}',
    '/b/{page?}',
    '/c/{path*}',
    '/{x}-{y}',
    '/v1.2\\:\\{x\\}',
  ]);
});

test.each([
  ['lazy', import.meta.glob('./pages/**/*.ts')],
  ['eager', import.meta.glob('./pages/**/*.ts', { eager: true })],
])('a %s glob gives pages with their loaders', async (_, modules) => {
  const router = createRouter();
  addPages(router, modules, { root: './pages' });
  expect((await router.dispatch('GET', '/squares/7')).value).toBe('7² = 49');
});
