import { readFileSync } from 'node:fs';
import { downloadsOf } from '../../support/downloads.js';
import { expect, heading, menuLink, test, titleOf } from './fixtures.js';
import { takeTour } from './tour.js';

test('a new visitor moves between pages, opens a picture and plays, all in one document', async ({ page, baseURL }) => {
  await page.goto('');
  await takeTour(page, baseURL);
});

test('the home page loads at most 36,000 bytes of gzipped script', async ({ page }) => {
  const downloads = await downloadsOf(page);
  await page.goto('');
  await expect(heading(page)).toBeVisible();
  await page.getByRole('contentinfo').scrollIntoViewIfNeeded();
  await page.waitForLoadState('networkidle');
  const scripts = (await downloads()).filter(({ path }) => path.endsWith('.js'));
  expect(scripts.map(({ path }) => path).join()).toContain('home-page');
  expect(scripts.reduce((sum, { gzipped }) => sum + gzipped, 0)).toBeLessThanOrEqual(36_000);
});

test('only the game loads Pixi and the WASM, even with its links preloaded', async ({ page }) => {
  const downloads = await downloadsOf(page);
  const engineFiles = async () =>
    (await downloads())
      .filter(({ path, text }) => path.endsWith('.wasm') || text.includes('PixiJS'))
      .map(({ path }) => path);
  await page.goto('');
  await Promise.all([page.waitForResponse(/title-page/), menuLink(page, 'Game').hover()]);
  for (const name of ['Docs', 'Gallery', 'Blog', 'Ledger']) {
    await menuLink(page, name).click();
    await expect(menuLink(page, name)).toHaveClass(/is-open/);
  }
  expect(await engineFiles()).toEqual([]);

  await page.getByRole('link', { name: 'Daily run' }).click();
  await expect(page.locator('[data-game-state=ready]')).toBeVisible();
  expect((await engineFiles()).join()).toMatch(/(?=.*\.wasm)(?=.*\.js)/);
});

test('the home page offers the built lightbox and its WordPress plugin', async ({ page }) => {
  await page.goto('');
  const files = {
    'Download lightbox.js': 'dist/lightbox.js',
    'WordPress plugin': 'dist-wordpress/myriapod-lightbox.zip',
  };
  for (const [name, file] of Object.entries(files)) {
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('link', { name }).click()]);
    expect(download.suggestedFilename()).toBe(file.split('/')[1]);
    expect(readFileSync(await download.path()).equals(readFileSync(file))).toBe(true);
  }
});

test('an unknown path, page, post, album or picture gets the 404 page, with the path as text', async ({ page }) => {
  for (const path of [
    '<b>é',
    '100%25',
    'docs/nothing',
    'docs/constructor',
    'blog/nothing',
    'gallery/x',
    'gallery/specimens/dunes',
  ]) {
    await page.goto(path);
    await expect(heading(page)).toHaveText('No such page');
    await expect(page).toHaveTitle('No such page · Myriapod');
    await expect(page.getByRole('main').locator('code')).toHaveText(`/${decodeURI(path)}`);
  }
  await page.getByRole('link', { name: 'Go to the home page' }).click();
  await expect(page).toHaveTitle(/^Myriapod/);
});

test('a page whose code cannot be fetched gets the error page, and "Try again" recovers', async ({ page, faults }) => {
  await page.route('**/assets/patterns-*', (route) => route.abort());
  await page.goto('docs/patterns');
  await expect(heading(page)).toHaveText('Something broke');
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(heading(page)).toHaveText(titleOf('patterns'));
  expect(faults.splice(0).join()).toContain('assets/patterns-');
});
