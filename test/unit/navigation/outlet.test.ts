// @vitest-environment happy-dom
import { html, render } from 'lit-html';
import { createRouter, layout, layoutData, memoryHistory, redirect, StatusError } from 'myriapod';
import { afterEach, describe, expect, test, vi } from 'vitest';

const stops = [];
afterEach(() => {
  for (const stop of stops.splice(0)) stop();
});

async function app(define, options = { render }) {
  const outlet = document.createElement('main');
  const router = createRouter({ outlet, history: memoryHistory(), ...options });
  router.get('/', () => 'home');
  router.onError((error) => `error: ${error.message}`);
  define(router);
  await router.start();
  stops.push(router.stop);
  const visit = async (href, how) => {
    await router.navigate(href, how);
    return outlet.textContent;
  };
  return { router, outlet, visit };
}

test('a string stays text', async () => {
  const { outlet, visit } = await app((router) => router.get('/x', () => '<img src=x>'));
  expect([await visit('/x'), outlet.children.length]).toEqual(['<img src=x>', 0]);
});

test('templates, nodes, strings and views can take turns', async () => {
  const { visit } = await app((router) => {
    router.get('/lit/{n}', ({ params }) => html`<p>lit ${params.n}</p>`);
    router.get('/node', () => new Text('node'));
    router.get('/view', () => ({ mount: (outlet) => outlet.append('view') }));
    router.get('/null', () => null);
  });
  const texts = [];
  for (const href of ['/lit/1', '/node', '/lit/2', '/view', '/lit/3', '/lit/4', '/', '/null'])
    texts.push(await visit(href));
  expect(texts).toEqual(['lit 1', 'node', 'lit 2', 'view', 'lit 3', 'lit 4', 'home', '']);
});

test('a view is mounted once, updated while it stays, and unmounted on leaving or stopping', async () => {
  const log = [];
  const view = {
    mount: () => log.push('mount') && (() => log.push('cleanup')),
    update: ({ params }) => log.push(`update ${params.n}`),
    unmount: () => log.push('unmount'),
  };
  const { router, visit } = await app((router) => router.get('/v/{n}', () => view));
  for (const href of ['/v/1', '/v/2', '/', '/v/3']) await visit(href);
  router.stop();
  expect(log).toEqual(['mount', 'update 2', 'cleanup', 'unmount', 'mount', 'cleanup', 'unmount']);
});

test('content that cannot be shown goes to onError', async () => {
  const { router, outlet, visit } = await app((router) => {
    router.get('/object', () => ({}));
    router.get('/throws', () => ({ mount: () => JSON.parse('{') }));
    router.group('/bare', (group) => [layout(group, () => 'no outlet'), group.get('/', () => 'page')]);
  }, {});
  expect(await visit('/object')).toMatch(/^error: .*"render"/);
  expect(await visit('/bare')).toMatch(/^error: .*data-outlet/);
  expect(await router.navigate('/throws')).toEqual({ status: 'failed', error: expect.any(SyntaxError) });
  expect(outlet.textContent).toMatch(/^error: /);
});

describe('layouts', () => {
  function teams(load, loadPage) {
    return app((router) => {
      layout(router, () => html`[<div data-outlet></div>]`);
      router.notFound(() => 'none');
      router.group('/{team}', (team) => {
        team.use(({ params }, next) =>
          params.team === 'secret' ? Promise.reject(new StatusError(403, 'no')) : next(),
        );
        layout(team, { load }, ({ data }) => html`<nav>${data}:</nav><div data-outlet></div>`);
        team.get('/{page}', { load: loadPage }, ({ params }) =>
          params.page === 'bad' ? Promise.reject(new Error('bad')) : html`${params.page}`,
        );
        team.post('/save', () => redirect('saved'));
        team.post('/answer', () => 'answer');
      });
    });
  }

  test('stay mounted until their own parameters change, an action answers or the router refreshes', async () => {
    let loads = 0;
    const { router, outlet, visit } = await teams(({ params }) => params.team + ++loads);
    expect(await visit('/a/x')).toBe('[a1:x]');
    const nav = outlet.querySelector('nav');
    expect(await visit('/a/y')).toBe('[a1:y]');
    expect(outlet.querySelector('nav')).toBe(nav);
    expect(await visit('/b/y')).toBe('[b2:y]');
    expect(await visit('/b/save', { method: 'POST' })).toBe('[b3:saved]');
    expect(await visit('/b/answer', { method: 'POST' })).toBe('[b4:answer]');
    await router.refresh();
    expect(outlet.textContent).toBe('[b5:saved]');
    expect(await visit('/')).toBe('[home]');
  });

  test('load in parallel with the page', async () => {
    const waiting = [];
    const meet = () =>
      new Promise((resolve) => {
        if (waiting.push(resolve) === 2) for (const release of waiting) release('met');
      });
    const { visit } = await teams(meet, meet);
    expect(await visit('/a/x')).toBe('[met:x]');
  });

  test('hold an error page as far as the navigation got in', async () => {
    const load = vi.fn(({ params }) => (params.team === 'lost' ? Promise.reject(new Error('lost')) : params.team));
    const { visit } = await teams(load);
    expect(await visit('/secret/x')).toBe('[error: no]');
    expect(load).not.toHaveBeenCalled();
    expect(await visit('/a/bad')).toBe('[a:error: bad]');
    expect(await visit('/lost/x')).toBe('[error: lost]');
    expect(await visit('/a/b/c')).toBe('[none]');
  });
});

test('a title goes with its page however it is spaced, and error pages can have their own', async () => {
  document.title = 'Plain';
  const { visit } = await app((router) => {
    router.get('/post', { title: ' My  post\n' }, () => 'post');
    router.get('/403', () => Promise.reject(new StatusError(403, 'Closed')));
    router.onError(403, { title: (error) => error.message }, () => 'closed');
    router.group('/shop', (shop) => shop.notFound({ title: ({ url }) => `No ${url.pathname}` }, () => 'none'));
  });
  const titles = [];
  for (const href of ['/post', '/missing', '/403', '/shop/x', '/'])
    titles.push((await visit(href)) && document.title.trim());
  expect(titles.slice(1)).toEqual(['Plain', 'Closed', 'No /shop/x', 'Plain']);
});

test("content that cannot be shown goes to its own group's handler, inside the layouts", async () => {
  const { visit } = await app((router) => {
    layout(router, () => html`[<div data-outlet></div>]`);
    router.group('/in', (group) => {
      group.onError(() => 'nearest');
      group.get('/', () => ({ mount: () => JSON.parse('{') }));
    });
  });
  expect(await visit('/in')).toBe('[nearest]');
});

test('a layout loads again for its own keys of the query, and a page can read its data', async () => {
  let loads = 0;
  const load = ({ query }) => `${query.lang}${++loads}`;
  const { router, visit } = await app((router) => {
    layout(router, { load, queryKeys: ['lang'] }, () => html`<div data-outlet></div>`);
    router.get('/page', (context) => layoutData(context, load));
  });
  const texts = [];
  for (const query of ['lang=de', 'lang=de&page=2', 'lang=fr']) texts.push(await visit(`/page?${query}`));
  expect(texts).toEqual(['de2', 'de2', 'fr3']);
  expect((await router.dispatch('GET', '/page')).error.message).toMatch(
    /No layout around "\/page" has loaded with "load"/,
  );
});

test('the node on show is left in place when a handler returns it again', async () => {
  const node = document.createElement('p');
  const { outlet, visit } = await app((router) => router.get('/same', () => node));
  await visit('/same');
  const replace = vi.spyOn(outlet, 'replaceChildren');
  await visit('/same?q=a');
  expect([replace.mock.calls, outlet.firstChild]).toEqual([[], node]);
});
