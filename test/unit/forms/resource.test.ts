import { createRouter } from 'myriapod';
import { resource } from 'myriapod/forms';
import * as v from 'valibot';
import { expect, test } from 'vitest';

const table = (router) => router.routes.map(({ name, methods, pattern }) => `${name} ${methods} ${pattern}`);

test('a whole controller gives seven named routes', async () => {
  const router = createRouter();
  const names = ['list', 'create', 'store', 'show', 'edit', 'update', 'destroy'];
  const routes = resource(router, '/expenses', Object.fromEntries(names.map((name) => [name, () => name])));
  expect(table(router)).toEqual([
    'expenses.list GET /expenses',
    'expenses.create GET /expenses/create',
    'expenses.store POST /expenses',
    'expenses.show GET /expenses/{id}',
    'expenses.edit GET /expenses/{id}/edit',
    'expenses.update PUT,PATCH /expenses/{id}',
    'expenses.destroy DELETE /expenses/{id}',
  ]);
  expect((await router.dispatch('GET', routes.create.url())).value).toBe('create');
  expect(router.url('expenses.edit', { id: 7 })).toBe('/expenses/7/edit');
});

test("a class keeps its `this`, and the path can name and constrain the member's parameter", async () => {
  const router = createRouter();
  class Members {
    greeting = 'Hello';
    show({ params }) {
      return [this.greeting, params];
    }
  }
  router.group('/admin', { name: 'admin.' }, (admin) =>
    resource(admin, '/teams/{team}/members/{no:int}', new Members()),
  );
  expect(table(router)).toEqual(['admin.teams.members.show GET /admin/teams/{team}/members/{no:int}']);
  expect((await router.dispatch('GET', '/admin/teams/a/members/7')).value).toEqual(['Hello', { team: 'a', no: 7 }]);
});

test('creating and updating can have different schemas', async () => {
  const router = createRouter();
  const user = v.object({ password: v.string() });
  resource(router, '/users/', {
    store: { input: user, handler: () => {} },
    update: { input: v.partial(user), handler: () => {} },
  });
  const statusOf = async (method, url) => (await router.dispatch(method, url, { context: { input: {} } })).status;
  expect([await statusOf('POST', '/users'), await statusOf('PATCH', '/users/1')]).toEqual([422, 200]);
});

test('a controller with no known method, or an action with no handler, is an error', () => {
  expect(() => resource(createRouter(), '/a', { index() {} })).toThrow('has none of list, create');
  expect(() => resource(createRouter(), '/a', { list: { load() {} } })).toThrow('needs a handler');
});
