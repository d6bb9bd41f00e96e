// The errors here are the real ones: Vite leaves a failed import to the engine, and words a lost style sheet itself.
import { expect, test } from '@playwright/test';
import { buildChunkApp, hostChunkApp } from '../../support/chunk-apps.js';
import { valueIn } from '../../support/router-app.js';

for (const bundler of ['vite', 'webpack']) {
  test.describe(`built by ${bundler}`, () => {
    test.describe.configure({ mode: 'default' });
    let files: unknown;
    let host: Awaited<ReturnType<typeof hostChunkApp>>;
    test.beforeAll(async () => {
      files = await buildChunkApp(bundler);
    });
    test.beforeEach(async ({ page }) => {
      host = await hostChunkApp(files);
      await page.goto(host.url);
      await expect(page.locator('main')).toHaveText('Home');
    });
    test.afterEach(() => host.close());

    for (const deploy of [{ lost: '/lazy.js' }, { lost: '/lazy.js', answersWithHtml: true }, { lost: '/lazy.css' }]) {
      test(`a deploy gets one reload: ${JSON.stringify(deploy)}`, async ({ page }) => {
        Object.assign(host, deploy, { heals: true });
        await page.evaluate("void router.navigate('/lazy')");
        await expect(page.locator('main')).toHaveText('Lazy');
        await valueIn(page, '[loads, location.pathname]').toEqual([2, '/lazy']);
      });
    }

    test('a document that begins at the page gets its one reload too, and then the error page', async ({ page }) => {
      host.lost = '/lazy.js';
      await page.evaluate("location.assign('/lazy')");
      await expect(page.locator('main')).toContainText('Error');
      await valueIn(page, 'loads').toBe(3);
    });

    test('with the host out of reach, the error stays in the app', async ({ page }) => {
      await host.close();
      expect(await page.evaluate("router.navigate('/lazy').then(({ status }) => status)")).toBe('failed');
      await expect(page.locator('main')).toContainText('Error');
      await valueIn(page, 'loads').toBe(1);
    });
  });
}
