import { expect, test } from '@playwright/test';
import { axeViolations } from '../support/axe.js';
import { holdRequests, useExample } from './example-app.js';

const app = useExample('react');

const heading = (page) => page.getByRole('heading', { level: 1 });
const titles = (page) => page.getByRole('heading', { level: 2 });
const favourite = (page, title) => page.getByRole('button', { name: `Favourite ${title}` });

async function openAs(page, handle, path) {
  await page.request.post(`${app.url}/api/session`, { data: { handle, password: 'millipede' } });
  await page.goto(app.url + path);
}

test('its types hold', async () => {
  expect(await app.run('npm run -s typecheck')).toBe('');
});

test('a cold load shows pending content, first alone and then in the layout', async ({ page }) => {
  const releaseSession = await holdRequests(page, '**/api/session');
  const releaseArticle = await holdRequests(page, '**/api/articles/*');
  await page.goto(`${app.url}/articles/counting-legs`);
  await expect(page.getByLabel('Loading')).toBeVisible();
  releaseSession();
  await expect(page.getByRole('main').getByLabel('Loading')).toBeVisible();
  releaseArticle();
  await expect(heading(page)).toHaveText('Counting legs');
  await expect(page).toHaveTitle('Counting legs');
  expect(await axeViolations(page)).toEqual([]);
});

test('the search box keeps focus and its caret, and follows the address', async ({ page }) => {
  await page.goto(app.url);
  const box = page.getByRole('searchbox');
  await box.pressSequentially('ms');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('os');
  await expect(titles(page)).toHaveText(['Moss after rain', 'Slow yellow']);
  await expect(page).toHaveURL(`${app.url}/?q=moss`);
  await expect(box).toBeFocused();
  expect(await axeViolations(page)).toEqual([]);

  await page.getByRole('link', { name: 'Understory' }).click();
  await expect(titles(page)).toHaveCount(6);
  await expect(box).toHaveValue('');
  await page.goBack();
  await expect(box).toHaveValue('moss');
});

test('Back shows the feed without waiting for the server', async ({ page }) => {
  await page.goto(app.url);
  await page.getByRole('link', { name: 'Slow yellow', exact: true }).click();
  await expect(heading(page)).toHaveText('Slow yellow');
  await expect(heading(page)).toBeFocused();
  await holdRequests(page, '**/api/**');
  await page.goBack();
  await expect(titles(page)).toHaveCount(6);
});

test('an author opens over the feed, and is a page after a reload', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await page.goto(app.url);
  const opener = page.getByRole('link', { name: 'Rowan' }).last();
  await opener.scrollIntoViewIfNeeded();
  const scrolled = await page.evaluate('scrollY');
  expect(scrolled).toBeGreaterThan(500);

  const dialog = page.getByRole('dialog', { name: 'Rowan' });
  for (const close of [
    () => page.goBack(),
    () => page.keyboard.press('Escape'),
    () => page.getByRole('button', { name: 'Close' }).click(),
  ]) {
    await opener.click();
    await expect(dialog.getByRole('heading')).toBeFocused();
    await expect(page).toHaveURL(`${app.url}/people/rowan`);
    await close();
    await expect(dialog).toBeHidden();
    await expect(opener).toBeFocused();
    expect(await page.evaluate('scrollY')).toBe(scrolled);
  }

  await opener.click();
  await expect(dialog).toBeVisible();
  expect(await axeViolations(page)).toEqual([]);
  await page.reload();
  await expect(heading(page)).toHaveText('Rowan');
  await expect(dialog).toBeHidden();
});

test('three quick favourites show at once, are all saved, and load the feed once', async ({ page }) => {
  await openAs(page, 'fern', '/');
  const buttons = ['Counting legs', 'Moss after rain', 'The night shift'].map((title) => favourite(page, title));
  await expect(buttons[0]).toHaveText('2');
  const requests = [];
  page.on('requestfinished', (request) => requests.push(`${request.method()} ${new URL(request.url()).pathname}`));
  const release = await holdRequests(page, '**/favourite');
  for (const button of buttons) await button.click();
  await expect(page.getByRole('button', { pressed: true })).toHaveText(['3', '2', '1', '2']);

  release();
  await expect.poll(() => requests).toContain('GET /api/articles');
  expect(requests.filter((request) => request.includes('/articles')).sort()).toEqual([
    'GET /api/articles',
    'PUT /api/articles/counting-legs/favourite',
    'PUT /api/articles/moss-after-rain/favourite',
    'PUT /api/articles/the-night-shift/favourite',
  ]);
  await expect(buttons[2]).toBeFocused();
  await page.reload();
  await expect(page.getByRole('button', { pressed: true })).toHaveText(['3', '2', '1', '2']);
});

test('a favourite that fails is taken back, and the page stays', async ({ page }) => {
  await openAs(page, 'rowan', '/articles/slow-yellow');
  await expect(favourite(page, 'Slow yellow')).toHaveText('1');
  await page.context().clearCookies();
  await favourite(page, 'Slow yellow').click();
  await expect(page.getByText('Not saved')).toBeVisible();
  await expect(favourite(page, 'Slow yellow')).toHaveText('1');
});

test('the editor asks before changes are lost, and saves them', async ({ page }) => {
  await openAs(page, 'hazel', '/articles/a-spring-in-the-tail');
  await page.getByRole('link', { name: 'Edit' }).click();
  await page.getByLabel('Title').fill('A fork in the tail');
  const questions = [];
  page.on('dialog', (dialog) => dialog.dismiss().then(() => questions.push(dialog.message())));
  await page.getByRole('link', { name: 'Understory' }).click();
  await expect.poll(() => questions).toEqual(['Leave without publishing?']);

  await page.getByRole('button', { name: 'Publish' }).click();
  await expect(heading(page)).toHaveText('A fork in the tail');
  expect(questions).toHaveLength(1);
});

test('a save that fails keeps the text, and says why', async ({ page }) => {
  await openAs(page, 'fern', '/write');
  await page.getByLabel('Title').fill('Owls');
  await page.getByLabel('Text').fill('An hour of work');
  await page.route('**/api/articles', (route) => route.abort(), { times: 1 });
  await page.getByRole('button', { name: 'Publish' }).click();
  await expect(page.getByRole('alert')).toHaveText('The server did not answer. Try again.');
  await page.context().clearCookies();
  await page.getByLabel('Title').press('Enter');
  await expect(page.getByRole('alert')).toHaveText('Sign in first.');
  await expect(page.getByLabel('Text')).toHaveValue('An hour of work');
});

test('a hot update keeps the state of a component', async ({ page }) => {
  await openAs(page, 'fern', '/write');
  await page.getByLabel('Text').fill('Three small words');
  app.edit('src/pages/editor-page.tsx', 'Words:', 'Length:');
  await expect(page.getByText('Length: 3')).toBeVisible();
  // The layout holds typed links, which must not draw the router into the update.
  app.edit('src/components/shell.tsx', 'Sign out,', 'Leave,');
  await expect(page.getByText('Leave, Fern')).toBeVisible();
  await expect(page.getByLabel('Text')).toHaveValue('Three small words');
  app.edit('src/components/shell.tsx', 'Leave,', 'Sign out,');
});

test('once built, it takes a visitor through sign-in to a new article, and out again', ({ page }) =>
  app.withBuild(async (url) => {
    await page.goto(`${url}/articles/none`);
    await expect(heading(page)).toHaveText('Nothing under this log');
    await page.getByRole('link', { name: 'Write' }).click();
    await page.getByLabel('Name').fill('fern');
    await page.getByLabel('Password').fill('centipede');
    await page.keyboard.press('Enter');
    await expect(page.getByLabel('Password')).toHaveAccessibleDescription('That is not the password.');
    expect(await axeViolations(page)).toEqual([]);
    await page.getByLabel('Password').fill('millipede');
    await page.keyboard.press('Enter');

    await page.getByLabel('Text').fill('<b>Plain</b> text');
    await page.getByRole('button', { name: 'Publish' }).click();
    await expect(page.getByLabel('Title')).toHaveAccessibleDescription('Give it a title.');
    await page.keyboard.type('Frost & fungi');
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(`${url}/articles/frost-fungi-7`);
    await expect(page.getByText('<b>Plain</b> text')).toBeVisible();

    await page.getByRole('button', { name: 'Sign out, Fern' }).click();
    await expect(titles(page).first()).toHaveText('Frost & fungi');
    await expect(page.getByRole('link', { name: 'Sign in', exact: true })).toBeVisible();
  }));
