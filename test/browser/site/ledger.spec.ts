import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { axeViolations } from '../../support/axe.js';

const VERSION_1 = readFileSync('test/unit/ledger/files/version-1.json', 'utf8');

test.use({ locale: 'en-GB', reducedMotion: 'reduce' });

const press = (page, name) =>
  page
    .locator('main')
    .locator('a, button')
    .filter({ hasText: new RegExp(name) })
    .first()
    .click();
const notice = (page) => page.locator('main').getByRole('status');

async function fill(page, values) {
  for (const [label, value] of Object.entries(values)) await page.getByLabel(label, { exact: true }).fill(value);
}

async function importFile(page, content) {
  await page
    .getByLabel('An exported file')
    .setInputFiles({ name: 'a.json', mimeType: 'text/plain', buffer: Buffer.from(content) });
  await press(page, 'Import');
}

test('a budget and an expense make a bar, which outlives a reload', async ({ page }) => {
  await page.goto('ledger');
  await press(page, 'Set a budget');
  await fill(page, { Category: 'Tea', Amount: '20' });
  await press(page, 'Save');
  await expect(notice(page)).toHaveText('The budget is saved.');

  await press(page, 'Set a budget');
  await fill(page, { Category: 'tea', Amount: '1,000' });
  await press(page, 'Save');
  await expect(page.getByLabel('Category')).toHaveAccessibleDescription(/^Tea has a monthly budget already/);
  await page.getByLabel('Each year').check();
  await press(page, 'Save');
  await expect(notice(page)).toHaveText('The budget is saved.');

  await page.goto('ledger/expenses/create');
  await fill(page, { Amount: '25,1', Date: '3.2.2026', Category: 'Tea', Note: '<i>Oolong</i>' });
  await press(page, 'Save');
  await expect(page.getByLabel('Amount')).toBeFocused();
  await fill(page, { Amount: '25.1' });
  await press(page, 'Save');
  await expect(notice(page)).toHaveText('The expense is saved.');
  await page.reload();
  await expect(page.getByRole('link', { name: '<i>Oolong</i> 3 Feb 2026 · Tea 25.10' })).toBeVisible();
  await expect(notice(page)).toHaveCount(0);

  await page.goto('ledger?month=2026-02');
  await expect(page.locator('.ledger-bars li')).toHaveText([/5\.10 over\s+25\.10 of 20\.00/, /974\.90 left/]);
});

test.describe('in German', () => {
  test.use({ locale: 'de-DE', timezoneId: 'Pacific/Honolulu' });

  test('a row is presented, changed, found, deleted and brought back', async ({ page }) => {
    await page.goto('ledger/data');
    await importFile(page, VERSION_1);
    await expect(notice(page)).toHaveText('Imported: 3 rows added.');
    await press(page, 'Expenses');
    await press(page, 'Crème');
    await expect(page.getByLabel('Amount')).toHaveValue('1234,50');
    await expect(page.getByLabel('Date')).toHaveValue('03/02/2026');
    await page.getByLabel('Paid back').check();

    const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
    await press(page, 'Cancel');
    await asked;
    await press(page, 'Save');
    await page.getByRole('searchbox').fill('café');
    await press(page, 'Search');
    await expect(page.locator('.ledger-rows li')).toHaveText([/3 Feb 2026.*1\.234,50\s+paid back/s]);

    await press(page, 'Crème');
    await press(page, 'Delete');
    await expect(page.locator('.ledger-rows li')).toHaveText([/Bus/]);
    await press(page, 'Undo');
    await expect(page.locator('.ledger-rows li')).toHaveCount(2);
  });
});

test('a failed write says so and keeps the form', async ({ page }) => {
  await page.goto('ledger/expenses/create');
  await fill(page, { Amount: '5', Category: 'Tea' });
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      IDBObjectStore.prototype.put = put;
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await press(page, 'Save');
  await expect(page.locator('main').getByRole('alert')).toHaveText(
    /^Nothing was saved. This browser has no storage left/,
  );
  await expect(page.getByLabel('Category')).toHaveValue('Tea');
  await press(page, 'Save');
  await expect(page.locator('.ledger-rows li')).toHaveCount(1);
});

test('a damaged row is reported, exported and repaired, and erasing needs a tick', async ({ page }) => {
  const damaged = VERSION_1.replace('2026-02-28"', '2026-02-30"');
  await page.goto('ledger/data');
  await press(page, 'Import');
  await expect(page.getByLabel('An exported file')).toHaveAccessibleDescription(/^Choose a file first/);
  await importFile(page, Buffer.from(`\ufeff${damaged}`, 'utf16le'));
  await expect(page.locator('.ledger-damaged')).toContainText('February 2026 has 28 days');

  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export')]);
  const { expenses } = JSON.parse(readFileSync(await download.path(), 'utf8'));
  expect(new Set(expenses)).toEqual(new Set(JSON.parse(damaged).expenses));

  await press(page, 'Repair');
  await expect(page.getByLabel('Amount')).toHaveValue('4.50');
  await expect(page.getByLabel('Date')).toHaveValue('');
  await fill(page, { Date: '28 Feb 2026' });
  await press(page, 'Save');
  await expect(page.locator('.ledger-rows li')).toHaveCount(2);
  await expect(page.getByText('damaged')).toHaveCount(0);

  await press(page, 'Data');
  await press(page, 'Erase');
  await expect(page.getByRole('checkbox')).toHaveAttribute('aria-invalid', 'true');
  await page.getByRole('checkbox').check();
  await press(page, 'Erase');
  await expect(page.getByText('Try sample data')).toBeVisible();
});

test('a twin budget counts once and can be repaired, and a category lists its own expenses', async ({ page }) => {
  const file = JSON.parse(VERSION_1);
  file.budgets[0].category = 'Car';
  file.expenses = ['Car', 'Childcare'].map((category) => ({ ...file.expenses[0], id: category, category, note: '' }));
  await page.clock.setFixedTime('2026-02-10T12:00Z');
  await page.goto('ledger/budgets/create');
  await fill(page, { Category: 'Car', Amount: '£12.50' });
  await press(page, 'Save');
  await press(page, 'Data');
  await importFile(page, JSON.stringify(file));
  await expect(notice(page)).toHaveText(
    'Imported: 3 rows added. Car has more than one monthly budget: only the latest, 12.50, counts.',
  );
  await press(page, 'Overview');
  await expect(page.getByRole('progressbar')).toHaveAttribute('max', '1250');

  await page.clock.setFixedTime('2026-02-11T12:00Z');
  await press(page, 'Review and repair');
  await press(page, '120.00');
  await press(page, 'Save');
  await expect(page.locator('.ledger-rows li')).toHaveText([/120\.00/, /12\.50/]);
  await press(page, '12\\.50');
  await press(page, 'Delete');
  await expect(page.locator('.ledger-rows li')).toHaveText([/120\.00/]);

  await press(page, 'Overview');
  await expect(page.getByRole('progressbar')).toHaveAttribute('max', '12000');
  await expect(page.getByText('twin')).toHaveCount(0);
  await page.getByRole('link', { name: 'Car', exact: true }).click();
  await expect(page.locator('.ledger-rows strong')).toHaveText(['Car']);
  await press(page, 'Search');
  await expect(page).toHaveURL(/category=Car&q=$/);
  await press(page, 'Show all');
  await expect(page.locator('.ledger-rows li')).toHaveCount(2);
});

test('a long list has pages', async ({ page }) => {
  const file = JSON.parse(VERSION_1);
  file.expenses = Array.from({ length: 51 }, (_, index) => ({ ...file.expenses[0], id: `e${index}` }));
  await page.goto('ledger/data');
  await importFile(page, JSON.stringify(file));
  await expect(notice(page)).toHaveText('Imported: 52 rows added.');
  await press(page, 'Expenses');
  await expect(page.locator('.ledger-rows li')).toHaveCount(50);
  await press(page, 'Older');
  await expect(page.locator('.ledger-rows li')).toHaveCount(1);
});

test('a wrong address and blocked storage each get a page that says so', async ({ page }) => {
  await page.goto('ledger/expenses/none/edit');
  await expect(page.locator('h1')).toHaveText('Not in the ledger');
  await expect(page).toHaveTitle(/^Not in the ledger/);
  await page.goto('ledger?month=2026-13');
  await expect(page.locator('main')).toContainText('A month is written like 2026-12.');
  await page.evaluate(() => {
    indexedDB.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
  await press(page, 'Budgets');
  await expect(page.locator('main')).toContainText('This browser blocks storage for the site.');
});

for (const colorScheme of ['light', 'dark']) {
  test(`each page fits 360 px, has a heading and a title, and passes axe: ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto('ledger');
    for (const [control, title, sign] of [
      ['', 'Overview', 'Try sample data'],
      ['Try sample data', 'Overview', 'Monthly budgets'],
      ['Add an expense', 'New expense', 'Paid back to me'],
      ['Save', 'New expense', 'Fill in this field.'],
      ['Expenses', 'Expenses', '20 expenses'],
      ['Budgets', 'Budgets', 'a year'],
      ['Books', 'Edit budget', 'Period'],
      ['Data', 'Your data', 'Start again'],
    ]) {
      if (control) await press(page, control);
      await expect(page.locator('main')).toContainText(sign);
      await expect(page).toHaveTitle(`${title} · Ledger · Myriapod`);
      await expect(page.locator('h1')).toHaveCount(1);
      expect(await page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth), sign).toBe(0);
      expect(await axeViolations(page), sign).toEqual([]);
    }
  });
}
