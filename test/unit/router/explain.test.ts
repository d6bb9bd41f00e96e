import { createRouter } from 'myriapod';
import { explain } from 'myriapod/explain';
import { expect, test } from 'vitest';

function app(options) {
  const router = createRouter(options);
  for (const pattern of [
    '/users',
    '/posts',
    '/posts/{a}/edit',
    '/posts/{id:int}',
    '/posts/v{n}',
    '/posts/{all*}',
    '/posts/{slug:slug}',
    '/posts/{word:alpha}',
    '/posts/{any?}',
  ]) {
    router.get(pattern, () => {});
  }
  router.post('/posts/new', () => {});
  return router;
}

test('each route gets a verdict, the nearest first', () => {
  const { winner, params, verdicts } = explain(app(), '/posts/new?x');
  expect([winner.pattern, params]).toEqual(['/posts/{slug:slug}', { slug: 'new' }]);
  expect(verdicts.map(({ route, outcome, reason }) => `${outcome} ${route.pattern} ${reason}`)).toEqual([
    'won /posts/{slug:slug} It is the most specific route that matches.',
    'outranked /posts/{all*} The winner has a constrained parameter where this has the rest.',
    'outranked /posts/{word:alpha} The winner is as specific, and was added first.',
    'outranked /posts/{any?} The winner has a constrained parameter where this has a plain parameter.',
    'method /posts/new It takes POST, not GET.',
    'constraint /posts/{id:int} "new" breaks the constraint of "id".',
    'path /posts/{a}/edit The path ends before segment 3.',
    'path /posts It has no place for "new".',
    'path /posts/v{n} "new" does not fit the text and parameters of segment 2.',
    'path /users It wants "users" for segment 1, not "posts".',
  ]);
});

test('hosts and the base are explained', () => {
  const router = app({ base: '/app' });
  router.get('//admin.example.com/{page}', () => {});
  const reasonsAt = (href) => explain(router, href).verdicts.map(({ reason }) => reason);
  expect(reasonsAt('//admin.example.com/app/users')).toContain('The winner names the host.');
  expect(reasonsAt('/app/users')).toContain('It wants "admin.example.com" for the host, not "localhost".');
  expect(reasonsAt('/users')[0]).toBe('The URL is outside the base.');
});
