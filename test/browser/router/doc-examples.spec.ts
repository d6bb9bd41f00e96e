import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect } from '@playwright/test';
import { appsOf } from '../../support/doc-samples.js';
import { test as base, go } from '../../support/router-app.js';
import { buildPage, writeFiles } from '../../support/source-app.js';

const test = base.extend({
  run: ({ open }, use, { outputDir }) =>
    use(async (files, path = '/') => open(path, await buildPage(outputDir, files))),
});

const VIEWS = appsOf('docs/views.md');

/** The `render` option with a React root for each page, which apps written without `RouterView` rely on. */
const REACT_BY_RENDER = `
  import { createRouter } from 'myriapod';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';

  const router = createRouter({
    outlet: document.querySelector('#app'),
    render(element, outlet) {
      const root = createRoot(outlet);
      flushSync(() => root.render(element));
      return () => root.unmount();
    },
  });
  const hello = router.get('/hello/{name}', ({ params }) => <h1>Hello, {params.name}</h1>);
  router.get('/', () => <a href={hello.url({ name: 'world' })}>Greet</a>);
  await router.start();`;

const VUE_BY_RENDER = `
  import { createRouter } from 'myriapod';
  import { h, render } from 'vue';

  const router = createRouter({
    outlet: document.querySelector('#app'),
    render(node, outlet) {
      render(node, outlet);
      return () => render(null, outlet);
    },
  });
  const hello = router.get('/hello/{name}', ({ params }) => h('h1', 'Hello, ' + params.name));
  router.get('/', () => h('a', { href: hello.url({ name: 'world' }) }, 'Greet'));
  await router.start();`;

test('each app in the docs compiles against the built package @chromium', () => {
  const folder = test.info().outputDir;
  for (const page of readdirSync('docs').filter((name) => name.endsWith('.md'))) {
    for (const [heading, files] of Object.entries(appsOf(`docs/${page}`)))
      writeFiles(`${folder}/${page}/${heading}`, files);
  }
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'preserve', jsx: 'react-jsx' };
  writeFiles(folder, {
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'vue.d.ts': "declare module '*.vue' { const component: import('vue').Component; export default component; }",
  });
  const { status, stdout } = spawnSync('npx', ['tsc', '--pretty', 'false', '--project', folder], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

for (const [name, files] of Object.entries({
  ...VIEWS,
  React: appsOf('docs/react.md')['Set up an app'],
  Vue: appsOf('docs/vue.md')['Set up an app'],
  'React through the render option': { 'src/main.tsx': REACT_BY_RENDER },
  'Vue through the render option': { 'src/main.ts': VUE_BY_RENDER },
})) {
  test(`the example runs: ${name}`, async ({ page, run }) => {
    await run(files);
    await page.getByText('Greet').click();
    await expect(page.getByRole('heading')).toHaveText('Hello, world');
    await expect(page.getByRole('heading')).toBeFocused();
    await page.evaluate('history.back()');
    await expect(page.locator('#app')).not.toContainText('Hello');
    await expect(page.getByText('Greet')).toBeVisible();
  });
}

for (const name of ['No framework', 'lit-html', 'Svelte']) {
  test(`typing into the search box works: ${name}`, async ({ page, run }) => {
    const url = await run(VIEWS[name]);
    const box = page.getByRole('searchbox');
    await box.pressSequentially('Fn');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('er');
    await expect(page).toHaveURL(`${url}/?q=Fern`);
    await expect(box).toBeFocused();
    await page.getByText('Greet Fern').click();
    await expect(page.getByRole('heading')).toHaveText('Hello, Fern');
    await page.evaluate('history.back()');
    await expect(box).toHaveValue('Fern');
  });
}

test('TanStack Query loads a page, follows an action, and answers a second visit from its cache', async ({
  page,
  run,
}) => {
  let likes = 0;
  await page.route('**/api/likes', (route) =>
    route.fulfill({ body: String(route.request().method() === 'POST' ? ++likes : likes) }),
  );
  await run(appsOf('docs/react.md')['Use TanStack Query']);
  await page.getByText('See the likes').click();
  await page.getByText('Likes: 0').click();
  await expect(page.getByText('Likes: 1')).toBeFocused();
  await page.evaluate('history.back()');
  await page.route('**/api/likes', () => {});
  await page.getByText('See the likes').click();
  await expect(page.getByText('Likes: 1')).toBeVisible();
});

test.describe("the docs' Svelte recipe", () => {
  const FILES = {
    ...VIEWS.Svelte,
    'src/Frame.svelte': `
      <script>
        import { onDestroy, setContext } from 'svelte';
        import Outlet from './Outlet.svelte';
        const { name, loads } = $props();
        const own = $state({ text: '' });
        setContext(name, own);
        onDestroy(() => destroyed.push(name));
      </script>
      <input aria-label={name} bind:value={own.text}><p>{name} loaded {loads}</p><Outlet />`,
    'src/Page.svelte': `
      <script>
        import { getContext, onDestroy } from 'svelte';
        const { id } = $props();
        const [outer, inner] = [getContext('outer'), getContext('inner')];
        let text = $state('');
        const check = (id) => { if (id === 'broken') throw new Error('It broke'); return id; };
        onDestroy(() => destroyed.push('page'));
      </script>
      <h1>{check(id)}: {outer.text} {inner.text} {text}</h1>
      <form method="post"><input aria-label="page" bind:value={text}></form>
      <a href="/team/next">Next</a>`,
    'src/main.ts': `
      import { createRouter, layout, modal, redirect } from 'myriapod';
      import { forms } from 'myriapod/forms';
      import Frame from './Frame.svelte';
      import Hello from './Hello.svelte';
      import Page from './Page.svelte';
      import { render, show } from './render.js';

      const router = createRouter({ outlet: document.querySelector('#app'), render });
      Object.assign(window, { router, destroyed: [] });
      forms(router);
      function frame(group, name, loads = 0) {
        layout(group, { load: () => ++loads }, ({ data }) => show(Frame, { name, loads: data }));
      }
      frame(router, 'outer');
      router.get('/text', () => 'Plain text');
      router.onError((error) => show(Hello, { name: error.message }));
      router.group('/team', (team) => {
        frame(team, 'inner');
        team.get('/{id}', ({ params }) => show(Page, params));
        team.get('/card', { modal }, () => show(Page, { id: 'card' }));
        team.post('/{id}', () => redirect('/team/saved'));
      });
      router.start();`,
  };

  test('context crosses layouts, and state and focus survive all but a new page', async ({ page, run }) => {
    await run(FILES, '/team/first');
    for (const name of ['outer', 'inner', 'page']) await page.getByLabel(name).fill(name);
    for (const [change, id, loads] of [
      [() => go(page, '/team/first?tab=2'), 'first', 1],
      [() => go(page, '/team/second'), 'second', 1],
      [() => page.evaluate('router.refresh()'), 'second', 2],
      [() => page.keyboard.press('Enter'), 'saved', 3],
    ]) {
      await change();
      await expect(page.getByText(`inner loaded ${loads}`)).toBeVisible();
      await expect(page.getByRole('heading')).toHaveText(`${id}: outer inner page`);
      await expect(page.getByLabel('page')).toBeFocused();
    }
    await page.getByText('Next').click();
    await expect(page.getByRole('heading')).toBeFocused();
    expect(await page.evaluate('destroyed')).toEqual([]);
  });

  test('a modal gets the context of the page under it', async ({ page, run }) => {
    await run(FILES, '/team/first');
    await page.getByLabel('inner').fill('shared');
    await go(page, '/team/card');
    await expect(page.getByRole('dialog').getByRole('heading')).toHaveText('card: shared');
    await page.keyboard.press('Escape');
    await expect.poll(() => page.evaluate('destroyed')).toEqual(['page']);
    await expect(page.getByRole('heading')).toHaveText('first: shared');
  });

  test('components are destroyed when they go, and are new when they come back', async ({ page, run }) => {
    await run(FILES, '/team/first');
    await page.getByLabel('page').fill('typed');
    await go(page, '/text');
    await expect(page.locator('#app')).toHaveText('outer loaded 1Plain text');
    expect(await page.evaluate('destroyed.splice(0)')).toEqual(['page', 'inner']);
    await go(page, '/team/first');
    await expect(page.getByRole('heading')).toHaveText('first:');
    await page.evaluate('router.stop()');
    expect(await page.evaluate('destroyed')).toEqual(['page', 'inner', 'outer']);
  });

  for (const [when, first] of [
    ['mounts', '/text'],
    ['is updated', '/team/first'],
  ]) {
    test(`an error while a page ${when} goes to onError, and the app goes on`, async ({ page, run }) => {
      await run(FILES, first);
      await expect(page.getByLabel('outer')).toBeVisible();
      await go(page, '/team/broken');
      await expect(page.getByRole('heading')).toContainText('It broke');
      await go(page, '/team/second');
      await page.getByLabel('outer').fill('alive');
      await expect(page.getByRole('heading')).toHaveText('second: alive');
    });
  }
});
