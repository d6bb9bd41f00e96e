import { expect, expectDecoded, heading, menuLink, test, viewerCaption, viewerImage } from './fixtures.js';

test('in an album the address follows the picture, and one Back returns to the page as it was', async ({ page }) => {
  await page.goto('');
  await page.getByRole('link', { name: 'Open an album' }).click();
  const link = page.getByRole('link', { name: 'snowy peaks' });
  await link.scrollIntoViewIfNeeded();
  const scrolled = await page.evaluate(() => scrollY);
  await link.press('Enter');
  await expect(page).toHaveURL('gallery/far-country/summits');
  await expect(viewerCaption(page)).toHaveText('Above the clouds');
  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL('gallery/far-country/canyon');
  await expect(page).toHaveTitle('The long way down · Myriapod');

  await page.goBack();
  await expect(viewerImage(page)).toHaveCount(0);
  await expect(page).toHaveURL('gallery/far-country');
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  await page.goForward();
  await expect(viewerCaption(page)).toHaveText('The long way down');
});

test('a picture’s address opens it, on a fresh load and from another page, and closing shows its album', async ({
  page,
}) => {
  await page.goto('gallery/after-dark/galaxy');
  await expect(viewerCaption(page)).toHaveText('The Milky Way');
  await expectDecoded(viewerImage(page));
  await page.goBack();
  await expect(viewerImage(page)).toHaveCount(0);
  await expect(page).toHaveURL('gallery/after-dark');

  await page.getByRole('link', { name: 'Myriapod, home' }).click();
  await page.getByRole('link', { name: 'A dandelion' }).click();
  await expect(viewerCaption(page)).toHaveText('Dandelion clock');
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL('gallery/specimens');
  await expect(heading(page)).toHaveText('Specimens');
});

test('the plain pictures of each post open after a navigation, and their links survive a reload', async ({ page }) => {
  await page.goto('gallery');
  await menuLink(page, 'Blog').click();
  await page.getByRole('link', { name: 'Fifteen degrees an hour' }).click();
  await page.getByAltText('A band of stars').click();
  await expect(viewerCaption(page)).toContainText('The dark lane');
  await page.goBack();
  await expect(viewerImage(page)).toHaveCount(0);

  await page.getByRole('link', { name: 'Next' }).click();
  await page.getByAltText('sunflower').click();
  await expect(page).toHaveURL(/the-golden-angle#lightbox/);
  await page.reload();
  await expect(viewerCaption(page)).toContainText('count the spirals');
  await expect(page.locator('myriapod-lightbox')).toHaveCount(1);
});
