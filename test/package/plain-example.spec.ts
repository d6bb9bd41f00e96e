import { expect, test } from '@playwright/test';
import { axeViolations } from '../support/axe.js';
import { useExample } from './example-app.js';

const app = useExample('plain');

async function searchAndRead(page, url) {
  await page.goto(url);
  const box = page.getByRole('searchbox');
  await box.pressSequentially('cen');
  await expect(page.getByRole('listitem')).toHaveText(['Stone centipede', 'Blind centipede']);
  await page.keyboard.type('ti');
  await expect(page).toHaveURL(`${url}/?q=centi`);
  await expect(box).toBeFocused();
  expect(await axeViolations(page)).toEqual([]);

  await page.getByRole('link', { name: 'Blind centipede' }).click();
  await expect(page.getByRole('heading', { name: 'Blind centipede' })).toBeFocused();
  await page.reload();
  await expect(page.getByText('42 legs')).toBeVisible();
  await page.goBack();
  await expect(box).toHaveValue('centi');
  await page.goto(`${url}/animals/dragon`);
  await expect(page.getByRole('heading')).toHaveText('Nobody home');
}

test('its types hold', async () => {
  expect(await app.run('npm run -s typecheck')).toBe('');
});

test('a visitor searches and reads, in development', ({ page }) => searchAndRead(page, app.url));

test('a visitor searches and reads, once it is built', ({ page }) => app.withBuild((url) => searchAndRead(page, url)));
