import { chromiumOptions } from '../../../scripts/find-browser.js';
import { go, test, valueIn } from '../../support/router-app.js';

// Playwright turns the cache off.
test.use({ launchOptions: { ...chromiumOptions(), ignoreDefaultArgs: ['--disable-back-forward-cache'] } });

test('a page from the back/forward cache is where it was left, and goes on routing @chromium', async ({
  page,
  open,
}) => {
  await open('/a', ({ createRouter, html }, outlet) => {
    const router = createRouter({ outlet });
    router.get('/{page}', () => html('<p style="height:4000px">'));
    addEventListener('pageshow', ({ persisted }) => (window.wasCached = persisted));
    return router;
  });
  await page.evaluate('scrollTo(0, 300)');
  await go(page, '/b');
  await page.evaluate("scrollTo(0, 900), location.assign('/elsewhere')");
  await valueIn(page, 'window.started && loads').toBe(2);
  await page.evaluate('history.back()');

  // Playwright does not follow a page into the cache and out again.
  const devtools = await page.context().newCDPSession(page);
  const evaluate = async (expression) =>
    (await devtools.send('Runtime.evaluate', { expression, returnByValue: true })).result.value;
  const state = () => evaluate('[window.wasCached, router.current.url.pathname, scrollY]').catch(() => {});
  await test.expect.poll(state).toEqual([true, '/b', 900]);
  await evaluate('history.back()');
  await test.expect.poll(state).toEqual([true, '/a', 300]);
});

test('a navigation that was loading when the page went into the cache is dead @chromium', async ({ page, open }) => {
  await open('/a', ({ createRouter }, outlet) => {
    const router = createRouter({ outlet });
    router.get('/slow', () => new Promise((resolve) => (window.finish = resolve)));
    router.get('/{page}', ({ params }) => params.page);
    addEventListener('pageshow', ({ persisted }) => persisted && window.finish('slow'));
    return router;
  });
  await page.evaluate(
    "router.navigate('/slow').then(({ status }) => (window.result = status)), location.assign('/elsewhere')",
  );
  await valueIn(page, 'window.started && loads').toBe(2);
  await page.evaluate('history.back()');

  const devtools = await page.context().newCDPSession(page);
  const expression = "[window.result, location.pathname, document.querySelector('main').textContent]";
  const state = () =>
    devtools.send('Runtime.evaluate', { expression, returnByValue: true }).then(
      ({ result }) => result.value,
      () => {},
    );
  await test.expect.poll(state).toEqual(['cancelled', '/a', 'a']);
});
