import { createRouter, lazyRoutes, memoryHistory, path } from 'myriapod';
import { resource } from 'myriapod/forms';
import { addRedirect } from 'myriapod/routes';
import * as v from 'valibot';
import { expect, test } from 'vitest';

const feed = path('/', { query: v.object({ page: v.optional(v.pipe(v.string(), v.transform(Number)), '1') }) });
const member = path('/teams/{team}/members/{id:int}');

test("a path brings its query's schema, and `current.query` stays text", async () => {
  const router = createRouter({ history: memoryHistory('/app/?page=2'), base: '/app' });
  router.get(feed, ({ query }) => query);
  await router.start();
  expect((await router.dispatch('GET', router.url(feed, {}, { query: { page: 3 } }))).value).toEqual({ page: 3 });
  expect(router.current.query).toEqual({ page: '2' });
});

test('a path is whole in a group, and leads into a lazy one before that is fetched', async () => {
  const router = createRouter();
  const define = (team) => team.get(member, ({ params }) => params);
  router.group(
    path('/teams/{team}'),
    { suffix: '.html' },
    lazyRoutes(async () => define),
  );
  const href = router.url(member, { team: 'a b', id: 7 });
  expect([href, (await router.dispatch('GET', href)).value]).toEqual([
    '/teams/a%20b/members/7',
    { team: 'a b', id: 7 },
  ]);
});

test("a path outside its group's prefix is refused", () => {
  const add = () => createRouter().group('/team', (group) => group.get(member, () => {}));
  expect(add).toThrow('has to start with "/team"');
});

test('a path can have constraints of its own, and takes the defaults of its route', () => {
  const router = createRouter();
  const even = { parse: (text) => (text % 2 ? undefined : Number(text)) };
  const list = path('/list[/{page:even}]', { constraints: { even } });
  expect(() => router.url(list, { page: 3 })).toThrow('constraint');
  router.get(list, { defaults: { page: 2 } }, () => {});
  expect([router.url(list, { page: 2 }), router.url(list, { page: 4 })]).toEqual(['/list', '/list/4']);
});

test('rules and resources take paths', async () => {
  const router = createRouter();
  addRedirect(router, path('/m/{team}/{id:int}'), member);
  const notes = router.group('/admin', (admin) => resource(admin, path('/admin/notes'), { show: () => {} }));
  expect((await router.dispatch('GET', '/m/a/7')).location).toBe('http://localhost/teams/a/members/7');
  expect(notes.show.url({ id: '1' })).toBe('/admin/notes/1');
});
