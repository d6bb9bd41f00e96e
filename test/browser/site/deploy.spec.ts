import { rmSync } from 'node:fs';
import { expect, heading, markDocument, menuLink, playAFewSteps, test, titleOf } from './fixtures.js';
import { buildSite, startHost } from './static-host.js';
import { takeTour } from './tour.js';

test.use({ reducedMotion: 'reduce' });

const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller, null, { polling: 100 });

test.describe('under a sub-path', () => {
  test.use({ serviceWorkers: 'allow' });

  test('one visit is enough for every section, the game, the search and a deep link to work with the host gone @slow', async ({
    page,
  }) => {
    test.slow();
    const host = await startHost(await buildSite({ base: '/shop/' }), '/shop/');
    try {
      await page.goto(`${host.home}docs/patterns`);
      await expect(heading(page)).toHaveText(titleOf('patterns'));
      await controlled(page);
    } finally {
      await host.close();
      rmSync(host.folder, { recursive: true });
    }

    await page.goto(host.home);
    await takeTour(page, host.home);
    await page.goto(`${host.home}blog/back-should-close-it`);
    await expect(page.getByRole('article').getByRole('link')).toHaveAttribute('href', '/shop/gallery/after-dark');

    await page.goto(`${host.home}docs`);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill(titleOf('deploying'));
    await page.getByRole('dialog').locator('a[href="/shop/docs/deploying"]').click();
    await expect(heading(page)).toHaveText(titleOf('deploying'));
  });
});

test.describe('after a new deploy', () => {
  test.describe.configure({ mode: 'default', timeout: 270_000 });
  let nextBuild: string;
  let host: Awaited<ReturnType<typeof startHost>>;

  test.beforeAll(async () => {
    test.setTimeout(270_000);
    // Every section imports this module, so each of their chunks gets a new name.
    const transform = (code, id) => (id.endsWith('/site/page.ts') ? code.replace('Myriapod', 'Myriapod 2') : null);
    nextBuild = await buildSite({ plugins: [{ name: 'next-version', transform }] });
  });
  test.afterAll(() => rmSync(nextBuild, { recursive: true }));
  test.beforeEach(async () => {
    host = await startHost('dist-site');
  });
  test.afterEach(() => host.close());

  test('a tab without a service worker loads the new build when a chunk is gone', async ({ page, faults }) => {
    await page.goto(`${host.home}docs`);
    await expect(page).toHaveTitle('Docs · Myriapod');
    host.folder = nextBuild;
    await menuLink(page, 'Playground').click();
    await expect(page).toHaveTitle('Playground · Myriapod 2');
    await expect(page.getByRole('status')).toContainText('Line 3 wins');
    expect(faults.splice(0).join()).toContain('404');
  });

  test.describe(() => {
    test.use({ serviceWorkers: 'allow' });

    test('open tabs go on with their own build, and change over between sections', async ({
      page,
      context,
      faults,
    }) => {
      await page.goto(`${host.home}docs`);
      await controlled(page);
      const other = await context.newPage();
      await other.goto(`${host.home}playground`);
      await other.getByLabel('URL').fill('/posts/new');
      const [isSameDocument, isOtherSame] = [await markDocument(page), await markDocument(other)];

      host.folder = nextBuild;
      await page.bringToFront();
      await menuLink(page, 'Game').click();
      const isStored = () => page.evaluate(async () => !!(await navigator.serviceWorker.ready).waiting);
      await expect.poll(isStored, { timeout: 60_000 }).toBe(true);
      await page.getByRole('main').getByRole('link', { name: 'Play', exact: true }).first().click();
      await playAFewSteps(page);
      expect(await isSameDocument()).toBe(true);
      expect(faults).toEqual([]);

      // On a slow machine the worker takes over too late for one move, and the next one reloads. Chromium can also hold
      // the change back until the old worker stops. One under a debugger is never stopped for being idle, so this does it.
      const devtools = await context.newCDPSession(page);
      await devtools.send('ServiceWorker.enable');
      let moves = 0;
      await expect(async () => {
        if (moves++) await devtools.send('ServiceWorker.stopAllWorkers');
        await menuLink(page, (await page.title()).startsWith('Blog') ? 'Gallery' : 'Blog').click();
        await expect(page).toHaveTitle(/Myriapod 2/, { timeout: 5000 });
      }).toPass();

      await other.bringToFront();
      expect(await isOtherSame()).toBe(true);
      await expect(other.getByRole('status')).toContainText('Line 4 wins');
      await menuLink(other, 'Docs').click();
      await expect(other).toHaveTitle('Docs · Myriapod 2');

      // A worker that takes over in the middle of a move loses the old chunk, and the router's reload makes up for that.
      expect(faults.splice(0).filter((fault) => !/status of 404|dynamically imported module/.test(fault))).toEqual([]);
    });
  });
});
