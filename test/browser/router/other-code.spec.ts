// The router beside the browser's own features, other scripts and other routers.
import { expect } from '@playwright/test';
import { go, routerPage, serveApp, test, valueIn } from '../../support/router-app.js';

function app(library, outlet, options = {}) {
  const { createRouter, hashHistory, html } = library;
  const router = createRouter({ outlet, ...options, ...(options.isHashed && { history: hashHistory() }) });
  router.get('/slow', () => new Promise((resolve) => (window.finish = resolve)));
  router.post('/save', ({ signal }) => new Promise((resolve) => Object.assign(window, { signal, finish: resolve })));
  router.get('/{page?}', ({ params, state }) => html(`<h1>${params.page ?? 'home'}${state ?? ''}</h1>`));
  return router;
}

test('an address with a name and a password follows the pages @chromium', async ({ page }) => {
  const server = await serveApp(() => routerPage(app, { body: '<a href="/b">Link</a>' }));
  await page.goto(`${server.url.replace('//', '//name:word@')}/a`);
  await page.getByText('Link').click();
  await valueIn(page, '[location.pathname, router.current.url.href, loads]').toEqual(['/b', `${server.url}/b`, 1]);
  expect(await page.evaluate("router.navigate(document.links[0].href + '?x').then(({ status }) => status)")).toBe(
    'done',
  );
  expect(await go(page, `${server.url.replace('//', '//other@')}/a`)).toBe('failed');
  await server.close();
});

for (const script of [
  'var navigation = {}',
  'function Navigation() {} var navigation = new Navigation()',
  'const navigation = 1, history = 2',
]) {
  test(`a page can say "${script}"`, async ({ page, open }) => {
    await open('/a', app, {
      body: `<script>${script}</script><img name="title" alt=""><form name="navigation"></form>`,
    });
    await go(page, '/b');
    await page.evaluate('window.history.back()');
    await expect(page.getByRole('heading')).toHaveText('a');
  });
}

test('writes that are refused for good are given up @chromium', async ({ page, open }) => {
  await page.clock.install();
  await open('/a', app);
  await page.evaluate('window.tries = 0, history.pushState = () => void tries++');
  await go(page, '/b');
  await page.clock.runFor(60_000);
  const tries = await page.evaluate('tries');
  await page.clock.runFor(60_000);
  expect([tries > 1, await page.evaluate('tries')]).toEqual([true, tries]);
});

test('a save goes on through a refused link, a refused Back and a move to a fragment', async ({ page, open }) => {
  await open('/a', app, { body: '<a href="/c">Away</a> <a href="#part">Down</a>' });
  await go(page, '/b');
  await page.evaluate(
    "router.block(() => !!++window.asked), window.asked = 0, void (window.saving = router.navigate('/save', { method: 'POST' }))",
  );
  await page.getByText('Away').click();
  await page.evaluate('history.back()');
  await valueIn(page, '[asked, location.pathname]').toEqual([2, '/b']);
  await page.getByText('Down').click();
  expect(await page.evaluate("finish('Saved'), saving.then(({ status }) => [status, signal.aborted])")).toEqual([
    'done',
    false,
  ]);
  await expect(page.locator('main')).toHaveText('Saved');
});

for (const withoutNavigationApi of [false, true]) {
  test(`each entry of one URL shows its own state${withoutNavigationApi ? ', without the Navigation API' : ''}`, async ({
    page,
    open,
  }) => {
    await open('/', app, { withoutNavigationApi });
    for (const [href, state] of [['/wizard', 1], ['/help'], ['/wizard', 2]]) await go(page, href, { state });
    await page.evaluate('history.go(-2)');
    await expect(page.getByRole('heading')).toHaveText('wizard1');
    await page.reload();
    await expect(page.getByRole('heading')).toHaveText('wizard1');
    await page.evaluate('history.go(2)');
    await expect(page.getByRole('heading')).toHaveText('wizard2');
    await page.evaluate("window.shown = document.querySelector('h1'), location.hash = 'part'");
    await valueIn(page, '[router.current.url.hash, shown.isConnected]').toEqual(['#part', true]);
  });
}

test('a hash history with a base opens at its home page, and takes paths with and without the base', async ({
  page,
  open,
}) => {
  await open('/shop/', app, { arg: { base: '/shop/', isHashed: true } });
  await expect(page.getByRole('heading')).toHaveText('home');
  for (const [hash, text] of [
    ['#/shop/a', 'a'],
    ['#/b', 'b'],
    ['#/', 'home'],
  ]) {
    await page.evaluate(`location.hash = '${hash}'`);
    await expect(page.getByRole('heading')).toHaveText(text);
  }
});

test('a widget and its host each mark their own links', async ({ page, open }) => {
  await open('/a', app, { body: '<a href="/a">Host a</a> <a href="/b">Host b</a><aside></aside>' });
  await page.evaluate(async () => {
    const { createRouter, memoryHistory } = await import('/dist/esm/index.js');
    const quiet = { links: false, scroll: false, focus: false, announce: false };
    window.widget = createRouter({ outlet: document.querySelector('aside'), history: memoryHistory('/b'), ...quiet });
    const links = '<a href="/a">Widget a</a> <a href="/b">Widget b</a>';
    widget.get('/{page}', () => document.createRange().createContextualFragment(links));
    await widget.start();
  });
  await expect(page.locator('[aria-current]')).toHaveText(['Host a', 'Widget b']);
  await page.evaluate("widget.navigate('/a')");
  await go(page, '/b');
  await expect(page.locator('[aria-current]')).toHaveText(['Host b', 'Widget a']);
});

test('with the body for an outlet, the live region stays', async ({ page, open }) => {
  await open('/a', ({ createRouter }) => {
    const router = createRouter({ outlet: document.body });
    router.get('/{page}', { title: ({ params }) => params.page }, () => 'Text');
    return router;
  });
  const region = await page.locator('[aria-live]').elementHandle();
  await go(page, '/b');
  expect(await region.evaluate((element) => [element.isConnected, element.textContent])).toEqual([true, 'b']);
});

test('a heading, a fragment and links that come late are waited for', async ({ page, open }) => {
  await open('/a', ({ createRouter, html }, outlet) => {
    const router = createRouter({ outlet });
    window.fill = (text) => outlet.append(html(text));
    router.get('/{page}', () => 'Loading');
    return router;
  });
  await go(page, '/b');
  await page.evaluate(`fill('<h1>Late</h1><a href="/b">Self</a>')`);
  await expect(page.getByRole('heading')).toBeFocused();
  await expect(page.getByText('Self')).toHaveAttribute('aria-current', 'page');
  await go(page, '/c#end');
  await page.evaluate(`fill('<p style="height:3000px"></p><p id="end">End</p>')`);
  await expect(page.locator(':target')).toBeInViewport();
  await expect(page.getByText('End')).toBeFocused();
});

test('a link out of the app ends the navigation that is loading', async ({ page, open }) => {
  await open('/a', app, { body: '<a href="/file" rel="external">Out</a>' });
  await page.route('**/file', (route) => route.fulfill({ status: 204 }));
  await page.evaluate("void (window.slow = router.navigate('/slow'))");
  await page.getByText('Out').evaluate((link) => link.click());
  expect(await page.evaluate('slow')).toEqual({ status: 'cancelled' });
});
