import { expect, expectDecoded, heading, markDocument, menuLink, playAFewSteps, viewerImage } from './fixtures.js';

/** A new visitor's walk from the home page through every section, by links alone and in one document. */
export async function takeTour(page, home) {
  const link = (name) => page.getByRole('main').getByRole('link', { name }).first();
  await expect(heading(page)).toContainText('centipede');
  const isSameDocument = await markDocument(page);

  await link('Get started').click();
  await expect(heading(page)).toHaveText('Your first app');
  await page.getByRole('article').getByRole('link', { name: 'Router', exact: true }).first().click();
  await expect(heading(page)).toHaveText('Router');
  await page.getByRole('article').getByRole('link', { name: 'Patterns', exact: true }).first().click();
  await expect(page).toHaveURL(`${home}docs/patterns`);

  await menuLink(page, 'Playground').click();
  await expect(page.getByRole('status')).toContainText('Line 3 wins');

  await menuLink(page, 'Blog').click();
  await link('A mountain is a sum').click();
  await expect(heading(page)).toHaveText('A mountain is a sum');
  await expectDecoded(page.getByRole('article').locator('img').first());

  await menuLink(page, 'Gallery').click();
  await link('Specimens').click();
  await link('White fern').click();
  await expect(page).toHaveURL(`${home}gallery/specimens/fern`);
  await expectDecoded(viewerImage(page));
  await page.goBack();
  await expect(viewerImage(page)).toHaveCount(0);

  await menuLink(page, 'Ledger').click();
  await expect(page.getByRole('main').getByRole('link', { name: 'Budgets' }).first()).toBeVisible();

  await page.getByRole('link', { name: 'Myriapod, home' }).click();
  await link('Play now').click();
  await expect(page).toHaveURL(`${home}game/play/quest`);
  await playAFewSteps(page);
  await link('Modes').click();
  await link('Level editor').click();
  await page.getByRole('button', { name: 'Try it' }).click();
  await playAFewSteps(page);
  expect(await isSameDocument()).toBe(true);
}
