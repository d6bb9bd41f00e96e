import { expect, test } from '@playwright/test';
import { axeViolations } from '../support/axe.js';
import { holdRequests, useExample } from './example-app.js';

const app = useExample('vue');

const names = (page) => page.getByRole('list').getByRole('link');

test('its types hold, and a wrong parameter in a template does not compile @slow', async () => {
  expect(await app.run('npm run -s typecheck')).toBe('');
  app.edit('src/item-row.vue', ':params="{ id:', ':params="{ slug:');
  await expect(app.run('npm run -s typecheck')).rejects.toThrow(/item-row\.vue.*'slug'/);
  app.edit('src/item-row.vue', ':params="{ slug:', ':params="{ id:');
});

test('the search box keeps focus and its caret, and follows the address', async ({ page }) => {
  await page.goto(app.url);
  const box = page.getByRole('searchbox');
  await box.pressSequentially('rd t');
  for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('e');
  await expect(page).toHaveURL(`${app.url}/?q=red+t`);
  await expect(names(page)).toHaveText(['Red torch']);
  await expect(box).toBeFocused();
  await page.getByRole('link', { name: 'Rucksack' }).click();
  await expect(names(page)).toHaveCount(5);
  await expect(box).toHaveValue('');
  expect(await axeViolations(page)).toEqual([]);
});

test('ticks show at once and are saved in the background', async ({ page }) => {
  await page.goto(app.url);
  const release = await holdRequests(page, '**/api/items/*');
  await page.getByLabel('Packed: Red torch').check();
  await page.getByLabel('Packed: Hand lens').uncheck();
  await expect(page.locator('.packed a')).toHaveText(['Red torch', 'Notebook']);
  await expect(page.getByText('Saving…')).toBeVisible();
  release();
  await expect(page.getByText('Saving…')).toBeHidden();
  await page.reload();
  await expect(page.locator('.packed a')).toHaveText(['Red torch', 'Notebook']);
});

test('a tick that fails is taken back, with a message', async ({ page }) => {
  await page.goto(app.url);
  await page.route('**/api/items/*', (route) => route.abort());
  await page.getByLabel('Packed: White tray').click();
  await expect(page.getByRole('alert')).toHaveText('That was not saved. Try again.');
  await expect(page.getByLabel('Packed: White tray')).not.toBeChecked();
});

test('a hot update keeps the state of a component', async ({ page }) => {
  await page.goto(`${app.url}/items/2`);
  await page.getByLabel('Note').fill('Not saved yet');
  app.edit('src/item-page.vue', '>Save<', '>Keep<');
  await expect(page.getByRole('button', { name: 'Keep' })).toBeVisible();
  app.edit('src/app-shell.vue', '>Rucksack<', '>Satchel<');
  await expect(page.getByRole('link', { name: 'Satchel' })).toBeVisible();
  await expect(page.getByLabel('Note')).toHaveValue('Not saved yet');
});

test('once built, it adds an item and edits it', ({ page }) =>
  app.withBuild(async (url) => {
    await page.goto(url);
    const field = page.getByLabel('New item');
    await field.press('Enter');
    await expect(field).toHaveAttribute('aria-invalid', 'true');
    await field.fill('Map');
    await field.press('Enter');
    await expect(names(page).last()).toHaveText('Map');
    await expect(field).toHaveValue('');
    await expect(field).toBeFocused();

    await names(page).last().click();
    await expect(page.getByRole('heading', { name: 'Map' })).toBeFocused();
    await page.getByLabel('Name').fill('Old map');
    await page.keyboard.press('Enter');
    await expect(names(page).last()).toHaveText('Old map');
    await page.goto(`${url}/items/99`);
    await expect(page).toHaveTitle('Not found');
  }));
