import { expect, heading, test } from './fixtures.js';

const result = (page) => page.getByRole('status');

test('typing shows the winner, its parameters and why the others lost, and the address holds it', async ({ page }) => {
  await page.goto('playground');
  const entries = await page.evaluate(() => history.length);
  await page.getByLabel('Patterns').fill('/a/{rest*}\n/a/{n:int}/{name}\nPOST /a/7/{name}');
  await page.getByLabel('URL').clear();
  await page.getByLabel('URL').pressSequentially('/a/7/<b>&é+');
  await page.keyboard.press('Enter');

  for (const visit of ['typed', 'reloaded']) {
    await expect(page.getByRole('row'), visit).toHaveText(['n7number', 'name"<b>&é+"string']);
    await expect(result(page)).toContainText('Line 2 wins');
    await expect(page.getByRole('listitem')).toHaveText([/rest.*Outranked/, /It takes POST, not GET/]);
    await expect(page.getByLabel('URL')).toHaveValue('/a/7/<b>&é+');
    expect(await page.evaluate(() => history.length)).toBe(entries);
    await page.reload();
  }
  await page.getByLabel('Verb').selectOption('POST');
  await expect(result(page)).toContainText('Line 3 wins');
});

test('the caret stays where it is while typing in the middle of a field', async ({ page }) => {
  await page.goto('playground?routes=/{x}%0A/b&url=/ad');
  await page.getByLabel('URL').press('End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('b');
  await expect(page.getByRole('cell').first()).toHaveText('"abd"');
  await page.keyboard.type('c');
  await expect(page.getByRole('cell').first()).toHaveText('"abcd"');
});

test('an example takes the place of what was typed, and a pattern error shows its caret', async ({ page }) => {
  await page.goto('playground');
  await page.getByLabel('Patterns').fill('/typed');
  await page.getByRole('link', { name: 'A mistake' }).click();
  await expect(page.getByLabel('Patterns')).toHaveValue('/docs/{path*}/edit\n/docs/{page}/edit');
  expect(await result(page).locator('pre').textContent()).toBe('  /docs/{path*}/edit\n        ^');
  await expect(result(page)).toContainText('Line 2 wins');
});

test('a link with a regular expression that never ends is stopped, and the page goes on', async ({ page }) => {
  await page.goto(`playground?${new URLSearchParams({ routes: '/{x:(a+)+}', url: `/${'a'.repeat(200)}!` })}`);
  await expect(result(page)).toContainText('Matching was stopped');
  await page.getByLabel('URL').fill('/aaa');
  await expect(result(page)).toContainText('Line 1 wins');
  await expect.poll(() => page.workers().length).toBe(1);
});

test('a link past the limits is refused, with the reason', async ({ page }) => {
  await page.goto(`playground?url=/${'a'.repeat(300)}`);
  await expect(heading(page)).toHaveText('That address will not do');
  await expect(page.getByRole('main')).toContainText('300 characters for "url"');
});
