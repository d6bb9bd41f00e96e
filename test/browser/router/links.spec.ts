import { expect } from '@playwright/test';
import { go, test, valueIn } from '../../support/router-app.js';

function shop({ createRouter, redirect, lazy }, outlet) {
  const router = createRouter({ outlet, base: '/shop' });
  window.runs = 0;
  router.get('/à-propos', () => 'About');
  router.get('/login', ({ query }) => redirect(query.next, { external: !!query.external }));
  router.get(
    '/gone',
    lazy(() => import('/chunk.js')),
  );
  router.get('/{page*}', ({ params }) => `${params.page} ${++window.runs}`);
  router.onError((error) => `Error ${error.status ?? ''}`);
  return router;
}

test('a route with an accent matches on first load and by click', async ({ page, open }) => {
  await open('/shop/à-propos', shop, { body: '<a href="/shop/à-propos">Link</a>' });
  await expect(page.locator('main')).toHaveText('About');
  await expect(page.getByText('Link')).toHaveAttribute('aria-current', 'page');
  await go(page, '/shop');
  await expect(page.getByText('Link')).not.toHaveAttribute('aria-current');
  await page.getByText('Link').click();
  await expect(page.locator('main')).toHaveText('About');
  await valueIn(page, 'loads').toBe(1);
});

test('each kind of click goes to the router or stays with the browser', async ({ page, open }) => {
  await open('/shop', shop);
  const isRouted = (html, init = {}) =>
    page.evaluate(
      ([html, init]) => {
        const box = document.body.appendChild(document.createElement('div'));
        const root = html.startsWith('shadow') ? box.attachShadow({ mode: 'open' }) : box;
        root.innerHTML = html;
        let routed = false;
        const stop = router.on('start', () => (routed = true));
        addEventListener('click', (event) => event.preventDefault(), { once: true });
        root
          .querySelector('#hit')
          .dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true, ...init }));
        stop();
        box.remove();
        return routed;
      },
      [html, init],
    );

  for (const html of [
    '<a href="/shop/x"><b id="hit"></b></a>',
    '<a href="/shop" target="_self" id="hit"></a>',
    'shadow <a href="/shop/x"><b id="hit"></b></a>',
    '<svg><a href="/shop/x"><rect id="hit"/></a></svg>',
    '<svg><a xlink:href="/shop/x"><rect id="hit"/></a></svg>',
    '<map><area href="/shop/x" id="hit"></map>',
  ]) {
    expect(await isRouted(html), html).toBe(true);
  }
  for (const attributes of [
    'href="/shopping"',
    'href="/shop/x" target="_blank"',
    'href="/shop/x" download',
    'href="/shop/x" rel="noopener external"',
    'href="/shop/x" onclick="event.preventDefault()"',
    'href="mailto:a@example.test"',
    'href="//other.test/shop"',
    'href="http://["',
    'href="#part"',
    '',
  ]) {
    expect(await isRouted(`<a ${attributes} id="hit"></a>`), attributes).toBe(false);
  }
  for (const init of [{ ctrlKey: true }, { metaKey: true }, { shiftKey: true }, { altKey: true }, { button: 1 }]) {
    expect(await isRouted('<a href="/shop/x" id="hit"></a>', init), JSON.stringify(init)).toBe(false);
  }
  expect(await isRouted('<base target="_blank"><a href="/shop/x" id="hit"></a>')).toBe(false);
  await page.evaluate('router.stop()');
  expect(await isRouted('<a href="/shop/x" id="hit"></a>')).toBe(false);
});

test('navigating outside the base loads a document', async ({ page, open }) => {
  const origin = await open('/shop', shop);
  await page.evaluate("void router.navigate('/shopping')");
  await valueIn(page, 'loads').toBe(2);
  await expect(page).toHaveURL(`${origin}/shopping`);
});

test('replacing an entry with a page outside the base adds none', async ({ page, open }) => {
  await open('/shop', shop);
  const length = await page.evaluate('history.length');
  await page.evaluate("void router.navigate('/outside', { replace: true })");
  await valueIn(page, '[loads, history.length]').toEqual([2, length]);
});

test('a fragment link does not run the handler again after another script has tidied the address', async ({
  page,
  open,
}) => {
  await open('/shop/a?campaign=1', shop, { body: '<a href="#part">Link</a>' });
  await page.evaluate("history.replaceState(history.state, '', '/shop/a')");
  await page.getByText('Link').click();
  await valueIn(page, '[router.current.url.hash, runs]').toEqual(['#part', 1]);
});

test('no spelling leaves the origin without the option', async ({ page, open }) => {
  const origin = await open('/shop', shop);
  const other = origin.replace('127.0.0.1', 'localhost');
  const host = other.slice('http://'.length);
  for (const target of [
    `//${host}`,
    `/\\${host}`,
    `\t//${host}`,
    other,
    'javascript:window.hit=1',
    `blob:${origin}/x`,
  ]) {
    expect(await go(page, target), target).toBe('failed');
    expect(await go(page, `/shop/login?next=${encodeURIComponent(target)}`), target).toBe('failed');
  }
  expect(await go(page, 'javascript:window.hit=1', { external: true })).toBe('failed');
  await expect(page.locator('main')).toHaveText('Error 400');
  expect(await page.evaluate('[location.origin, loads, window.hit]')).toEqual([origin, 1, undefined]);

  await page.evaluate((other) => void router.navigate(`/shop/login?external=1&next=${other}/shop`), other);
  await expect(page).toHaveURL(`${other}/shop`);
});

test('a missing chunk gets one full load of the target, and never from a preload', async ({ page, open }) => {
  const origin = await open('/shop', shop);
  expect(
    await page.evaluate("router.dispatch('GET', '/shop/gone', { context: { preload: true } }).then((r) => r.status)"),
  ).toBe(500);
  await valueIn(page, 'loads').toBe(1);
  await page.evaluate("void router.navigate('/shop/gone')");
  await valueIn(page, 'window.started && loads').toBe(2);
  await expect(page).toHaveURL(`${origin}/shop/gone`);
  await expect(page.locator('main')).toHaveText('Error');
  await go(page, '/shop/other');
  expect(await go(page, '/shop/gone')).toBe('failed');
  await expect(page.locator('main')).toHaveText('Error');
  await valueIn(page, 'loads').toBe(2);
});
