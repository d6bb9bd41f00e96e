import { readdirSync } from 'node:fs';
import { axeViolations } from '../../support/axe.js';
import { downloadsOf } from '../../support/downloads.js';
import { expect, heading, menuLink, test, titleOf } from './fixtures.js';

const PHONE = { width: 360, height: 740 };

const searchButton = (page) => page.getByRole('button', { name: 'Search' });
const hits = (page) => page.getByRole('list', { name: 'Results' }).getByRole('link');
const summary = (page) => page.getByRole('dialog').getByRole('status');

test.use({ reducedMotion: 'reduce' });

test('the menu lists each file of the docs once', async ({ page }) => {
  const files = readdirSync('docs', { recursive: true }).filter((file) => file.endsWith('.md'));
  await page.goto('docs');
  const links = page.getByRole('navigation', { name: 'Docs' }).getByRole('link');
  await expect(links).toHaveCount(files.length);
  const paths = await links.evaluateAll((all) => all.map(({ pathname }) => `${pathname}.md`));
  expect(paths.sort()).toEqual(files.map((file) => `/docs/${file}`).sort());
});

test('a link to a heading scrolls there, from another page and on a fresh load', async ({ page }) => {
  await page.goto('docs');
  const link = page.locator('a[href^="/docs/deploying#"]').last();
  const href = await link.getAttribute('href');
  const target = page.getByRole('heading', { name: await link.innerText(), exact: true, level: 2 });
  await link.click();
  await expect(target).toBeInViewport();
  const current = page.getByRole('navigation', { name: 'Docs' }).locator('[aria-current]');
  await expect(current).toHaveText(titleOf('deploying'));
  await page.goto('about:blank');
  await page.goto(href);
  await expect(target).toBeInViewport();
});

test('on a phone, a wide table scrolls by keyboard', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto('docs/patterns');
  const table = page.getByRole('region', { name: 'Table 1' });
  await table.press('ArrowRight');
  await expect.poll(() => table.evaluate((box) => box.scrollLeft)).toBeGreaterThan(0);
});

test.describe('the search', () => {
  test('is fetched on first use, and leads to a heading by keyboard alone', async ({ page }) => {
    const downloads = await downloadsOf(page);
    const isFetched = async () => (await downloads()).some(({ text }) => text.includes('MiniSearch'));
    await page.goto('docs/deploying');
    await expect(heading(page)).toBeVisible();
    const topic = await page.getByRole('article').getByRole('heading', { level: 2 }).last().innerText();
    await page.getByRole('navigation', { name: 'Docs' }).getByRole('link').first().click();
    await expect(heading(page)).not.toHaveText(titleOf('deploying'));
    expect(await isFetched()).toBe(false);

    await page.keyboard.press('Control+k');
    await page.keyboard.type(`${titleOf('deploying')} ${topic}`);
    await expect(summary(page)).toContainText('result');
    expect(await isFetched()).toBe(true);
    await page.keyboard.press('ArrowUp');
    await expect(hits(page).last()).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await expect(page.getByRole('searchbox')).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await expect(hits(page).first()).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(page).toHaveURL(/docs\/deploying#./);
    await expect(page.getByRole('heading', { name: topic, exact: true })).toBeInViewport();
  });

  test('Enter opens the best result, even if it is pressed before the index has come', async ({ page }) => {
    let release: (value?: unknown) => void;
    const released = new Promise((resolve) => {
      release = resolve;
    });
    await page.route('**/assets/search-docs-*', (route) => released.then(() => route.continue()));
    await page.goto('docs');
    await searchButton(page).click();
    await page.getByRole('searchbox').fill(titleOf('deploying'));
    await page.keyboard.press('Enter');
    await expect(summary(page)).toHaveText('Loading…');
    release();
    await expect(page).toHaveURL(/docs\/./);
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  test('fits a phone, passes axe, shows a query as text, and gives the focus back', async ({ page }) => {
    await page.setViewportSize(PHONE);
    await page.goto('docs');
    await searchButton(page).click();
    await page.getByRole('searchbox').fill('createRouter');
    await expect(hits(page).first().locator('mark').first()).toHaveText(/createRouter/i);
    expect(await page.getByRole('dialog').boundingBox()).toEqual({ x: 0, y: 0, ...PHONE });
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      expect(await axeViolations(page)).toEqual([]);
    }

    await page.getByRole('searchbox').fill('<qqzzxx>');
    await expect(summary(page)).toHaveText('Nothing was found for “<qqzzxx>”.');
    await page.keyboard.press('Escape');
    await expect(searchButton(page)).toBeFocused();
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Close' }).click();
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  test('says so when it cannot be fetched, and leaves its shortcut to the browser outside the docs', async ({
    page,
    faults,
  }) => {
    await page.route('**/assets/search-docs-*', (route) => route.abort());
    await page.goto('docs');
    await searchButton(page).click();
    await expect(summary(page)).toContainText('could not be fetched');
    expect(faults.splice(0).join()).toContain('ERR_FAILED');
    await page.keyboard.press('Escape');

    await menuLink(page, 'Playground').click();
    await expect(heading(page)).toHaveText('Playground');
    const press = { key: 'k', ctrlKey: true, cancelable: true };
    expect(await page.evaluate((init) => document.dispatchEvent(new KeyboardEvent('keydown', init)), press)).toBe(true);
  });
});

for (const hasApi of [true, false]) {
  test(`a sample's button copies its code, ${hasApi ? 'with' : 'without'} the clipboard API`, async ({ page }) => {
    if (!hasApi) await page.addInitScript(() => delete Navigator.prototype.clipboard);
    await page.goto('docs/patterns');
    const sample = page.locator('.code').nth(hasApi ? 0 : 1);
    const code = await sample.locator('code').textContent();
    await sample.getByRole('button', { name: 'Copy' }).click();
    await expect(sample.getByRole('button')).toHaveText('Copied');

    await menuLink(page, 'Playground').click();
    const field = page.getByRole('textbox', { name: 'Patterns' });
    await field.selectText();
    await page.keyboard.press('Control+v');
    await expect(field).toHaveValue(code);
  });
}
