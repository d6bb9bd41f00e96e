// One suite for React and Vue. Both are in development mode, React in StrictMode, and a warning fails the test.
import { test as base, expect } from '@playwright/test';
import { bundle } from '../../support/bundle.js';
import { serve } from '../../support/loopback-server.js';
import { go, valueIn } from '../../support/router-app.js';

const PAGE =
  '<!doctype html><html lang="en"><title>Plain</title><div id="app"></div><script type="module" src="/app.js"></script>';

for (const library of ['react', 'vue']) {
  const test = base.extend({
    origin: [
      // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
      async ({}, use) => {
        const script = await bundle(`import './test/browser/components/${library}.js'`, [], 'development');
        const server = await serve(({ url }, response) => {
          response.setHeader('content-type', url === '/app.js' ? 'text/javascript' : 'text/html');
          response.end(url === '/app.js' ? script : PAGE);
        });
        await use(server.url);
        await server.close();
      },
      { scope: 'worker' },
    ],
    open: async ({ page, origin }, use) => {
      const faults = [];
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => /error|warning/.test(message.type()) && faults.push(message.text()));
      await use(async (path) => {
        await page.goto(origin + path);
        await page.waitForFunction('window.router?.current.status');
      });
      expect(faults).toEqual([]);
    },
  });
  const button = (page, name) => page.getByRole('button', { name });
  const heading = (page) => page.locator('main h1');

  test.describe(library, () => {
    test('context crosses layouts, a page reads typed facts, and the first page loads once', async ({ page, open }) => {
      await open('/feed/new?q=a&page=2');
      await expect(page.locator('#facts')).toHaveText('/outer/inner ada new a 3 0');
      await valueIn(page, 'loads').toEqual({ shell: 1, feed: 1 });
    });

    test('state and focus survive typing, parameters, a refresh and actions', async ({ page, open }) => {
      await open('/feed');
      await button(page, 'Page 0').click();
      await button(page, 'Shell 0').click();
      const search = page.getByLabel('Search');
      await search.pressSequentially('abc');
      await expect(page.locator('#facts')).toContainText(' abc ');
      for (const change of [
        "router.navigate('/feed/top')",
        'router.refresh()',
        'like()',
        "router.navigate('/bounce', { method: 'POST' })",
        "router.navigate('/answer', { method: 'POST' })",
      ]) {
        await page.evaluate(change);
        await expect(search, change).toBeFocused();
        await expect(page.getByRole('button', { name: /^(Page|Shell) 1/ }), change).toHaveCount(2);
      }
      await expect(page.locator('#facts')).toContainText('answered');
    });

    test('a link is real; a new page has its own state, focus, title and announcement', async ({ page, open }) => {
      await open('/feed?page=2');
      await expect(page.locator('[aria-current=page]')).toHaveText('Feed');
      await expect(page.getByText('Photo')).toHaveAttribute('href', '/photo/1');
      await page.evaluate('scrollTo(0, 500)');
      await page.getByRole('link', { name: 'About' }).click();
      await expect(heading(page)).toBeFocused();
      await expect(page.locator('[aria-current=page]')).toHaveText('About');
      await expect(page.locator('[aria-live]')).toHaveText('About us');
      await button(page, 'Page 0').click();
      await go(page, '/contact');
      expect(await page.evaluate("[document.title, document.querySelector('main').textContent]")).toEqual([
        'Plain',
        'ContactPage 0',
      ]);
      await page.evaluate('history.go(-2)');
      await valueIn(page, 'scrollY').toBe(500);
    });

    test('an Outlet can go, and come back to the page of the moment', async ({ page, open }) => {
      await open('/about');
      await page.evaluate('setOutlet(false)');
      await expect(page.locator('main')).toBeEmpty();
      expect(await go(page, '/contact')).toBe('done');
      await page.evaluate('setOutlet(true)');
      await expect(heading(page)).toHaveText('Contact');
      await expect(heading(page)).toBeFocused();
    });

    test('scroll, focus, the announcement and aria-current wait for a page that suspends', async ({ page, open }) => {
      await open('/about?hold=late');
      await go(page, '/late#end');
      await page.evaluate("release('late')");
      await expect(page.locator('#end')).toBeInViewport();
      await expect(page.locator('#end')).toBeFocused();
      await expect(page.locator('[aria-live]')).toHaveText('Late');
      await expect(page.getByText('Self')).toHaveAttribute('aria-current', 'page');
    });

    test('a render error goes to the nearest handler, on arrival or later', async ({ page, open }) => {
      const main = page.locator('main');
      await open('/about');
      await page.evaluate("window.broken = 'page'");
      expect(await go(page, '/fragile')).toBe('failed');
      await expect(main).toHaveText('Break layoutNearest: page broke');
      await page.evaluate('window.broken = undefined, router.refresh()');
      await button(page, 'Break page').click();
      await expect(main).toHaveText('Break layoutNearest: page broke');
      await page.evaluate('router.refresh()');
      await button(page, 'Break layout').click();
      await expect(main).toHaveText('Nearest: layout broke');
      await page.evaluate("window.broken = 'page', window.isHandlerBroken = true, router.refresh()");
      await expect(main).toHaveText('Break layoutOutermost: page broke');
      await go(page, '/about');
      await expect(heading(page)).toHaveText('About');
    });

    test('a layout that throws around pending content gets its error page', async ({ page, open }) => {
      await open('/about?hold=feed');
      await page.evaluate("window.broken = 'layout', void router.navigate('/fragile/slow')");
      await valueIn(page, 'router.current.status').toBe(102);
      await page.evaluate("release('feed')");
      await expect(page.locator('main')).toHaveText('Nearest: layout broke');
    });

    test('pending content shows on a cold load and on a slow link, and never over its own page', async ({
      page,
      open,
    }) => {
      await open('/feed?hold=shell&hold=feed');
      await expect(page.locator('#app')).toHaveText('Skeleton');
      await page.evaluate("release('shell')");
      await expect(page.locator('main')).toHaveText('Skeleton');
      await page.evaluate("release('feed')");
      await expect(heading(page)).toHaveText('Feed');

      await page.clock.install();
      await page.evaluate("hold('feed'), void router.navigate('/feed/top')");
      await page.clock.runFor(1000);
      await expect(page.locator('output')).toHaveText('/feed/top 0');
      await expect(heading(page)).toHaveText('Feed');

      await go(page, '/about');
      const entries = await page.evaluate('history.length');
      await page.locator('#feed').click();
      await expect(page.locator('main')).toHaveText('Skeleton');
      await page.evaluate("release('feed')");
      await expect(heading(page)).toBeFocused();
      await valueIn(page, '[location.pathname, history.length]').toEqual(['/feed', entries + 1]);
    });

    test('background forms run side by side, guard unloading, and load the page once', async ({ page, open }) => {
      const isGuarded = "!dispatchEvent(new Event('beforeunload', { cancelable: true }))";
      await open('/feed?hold=like');
      for (const _ of [1, 2, 3]) await button(page, 'Like').press('Enter');
      await expect(page.locator('output')).toHaveText('idle 3');
      await valueIn(page, isGuarded).toBe(true);
      await page.evaluate("release('like')");
      await expect(page.locator('#facts')).toHaveText(/ 3$/);
      await expect(page.locator('output')).toHaveText('idle 0');
      await valueIn(page, `[loads.feed, ${isGuarded}]`).toEqual([2, false]);
    });

    test("a background form shows its failure, keeps it through another's reload, and follows a redirect", async ({
      page,
      open,
    }) => {
      await open('/feed');
      const send = (text) =>
        page
          .getByLabel('Note')
          .fill(text)
          .then(() => page.keyboard.press('Enter'));
      await send('a');
      await page.evaluate('like()');
      await expect(page.getByRole('alert')).toHaveText('Too short');
      await send('fail');
      await expect(page.getByRole('alert')).toHaveText('Something went wrong');
      await send('leave');
      await expect(heading(page)).toHaveText('About');
      await valueIn(page, 'asked').toBe(0);
    });

    test('a modal opens over the page, which keeps its state, its place and its guard', async ({ page, open }) => {
      const dialog = page.getByRole('dialog');
      const opener = page.getByRole('link', { name: 'Photo' });
      await open('/feed/new');
      await page.getByLabel('Note').fill('unsaved');
      await page.evaluate('scrollTo(0, 700)');
      await opener.click();
      await expect(dialog).toHaveAccessibleName('Photo 1 /outer/inner 0');
      await valueIn(page, "document.activeElement.matches('dialog :is(h2,a)')").toBe(true);
      await page.getByText('Next').click();
      await page.evaluate('like()');
      await expect(dialog).toContainText('Photo 2 /outer/inner 1');
      await expect(page.locator('#facts')).toHaveText(/ new .* 1$/);
      await page.keyboard.press('Escape');
      await expect(dialog).toHaveCount(0);
      await expect(opener).toBeFocused();
      await valueIn(page, '[location.pathname, scrollY, loads.feed, asked]').toEqual(['/feed/new', 700, 2, 0]);

      await page.evaluate('history.forward()');
      await expect(dialog).toContainText('Photo 1');
      await page.mouse.click(2, 2);
      await expect(dialog).toHaveCount(0);
      await expect(page.getByLabel('Note')).toHaveValue('unsaved');
      expect(await go(page, '/about')).toBe('blocked');
    });

    test('after a reload a modal route is a page, and Back leads to the one that was under it', async ({
      page,
      open,
    }) => {
      await open('/about');
      await go(page, '/photo/1');
      await page.reload();
      await expect(page.locator('main > div > h2')).toContainText('Photo 1');
      await page.evaluate('history.back()');
      await expect(heading(page)).toHaveText('About');
    });

    test("a widget's links are its own, and unmounting stops the router", async ({ page, open }) => {
      await open('/widget');
      await page.getByText('Widget at feed').click();
      await expect(page.getByText('Widget at about')).toBeVisible();
      await valueIn(page, 'location.pathname').toBe('/widget');
      await page.evaluate('unmount()');
      await expect(page.locator('[aria-live]')).toHaveCount(0);
    });

    if (library === 'react')
      test("React's own title and the routes' titles take turns", async ({ page, open }) => {
        await open('/about');
        for (const [href, title] of [
          ['/own-title', 'Its own'],
          ['/about', 'About us'],
          ['/own-title', 'Its own'],
          ['/contact', 'Plain'],
        ]) {
          await go(page, href);
          await expect(page).toHaveTitle(title);
          if (href === '/own-title') await expect(page.locator('[aria-live]')).toHaveText(title);
        }
      });
  });
}
