import { expect, test } from '@playwright/test';
import { verifyReplay } from '../../../dist/esm/simulation.js';
import { axeViolations } from '../../support/axe.js';
import { downloadsOf } from '../../support/downloads.js';
import { playTo, takeOverFrames } from './embedded.js';
import { button, clearLevel, is, link, open, rootOf, watchClipboard } from './site-pages.js';

// A small window has few pixels for software WebGL to fill.
test.use({ viewport: { width: 700, height: 540 } });
test.beforeEach(({ page }) => page.addInitScript(takeOverFrames));

const codeIn = async (page) => (await link(page, 'Watch').getAttribute('href')).split('/').at(-1);

test('a cleared level gives its stars, the next one waits for a key, and a later visit goes on from it', async ({
  page,
}) => {
  await open(page, 'game/play/quest?seed=3', 'ready');
  const run = await clearLevel(page, { mode: 'quest', seed: 3 });
  await expect(page.getByRole('img', { name: 'Stars: 3' })).toBeAttached();
  await page.evaluate(() => playFrames(6, 1000));
  await is(page, 'ready');
  await expect(rootOf(page)).toHaveAttribute('data-level', '2');
  await page.reload();
  await is(page, 'paused');
  await expect(rootOf(page)).toHaveAttribute('data-score', String(run.rules.score()));

  await link(page, 'Modes').click();
  await expect(page.getByRole('heading', { name: 'The quest' })).toContainText('3 of 54 stars');
  await link(page, 'Play').click();
  await expect(rootOf(page)).toHaveAttribute('data-level', '2');
  await button(page, 'Previous level').click();
  await expect(rootOf(page)).toHaveAttribute('data-level', '1');
});

test('a quest that is left alone loses its lives and ends, and can be tried again from its level', async ({ page }) => {
  await open(page, 'game/play/quest?seed=3&level=6', 'ready');
  await page.keyboard.press('ArrowLeft');
  await playTo(rootOf(page), 999);
  await expect(page.getByRole('group', { name: /Game over|New best/ })).toContainText('Ran into a wall on level 6');
  await button(page, 'Retry level 6').dispatchEvent('click');
  await is(page, 'ready');
  await expect(page.getByRole('img', { name: 'Lives: 3' })).toBeVisible();
});

test('in a duel the letters steer one side and the arrows the other, from the last key of the countdown', async ({
  page,
}) => {
  await open(page, 'game/play/duel?seed=3', 'ready');
  for (const key of ['w', 'a', 's', 'ArrowDown']) await page.keyboard.press(key);
  await playTo(rootOf(page), 2);
  await expect(page.getByRole('status').last()).toHaveText('Player 1 wins. 1–0.');
  await page.keyboard.press('p');
  expect(await verifyReplay(await codeIn(page))).toMatchObject({ segments: [{ x: 2, y: 6 }, {}, {}], wins: [1, 0] });
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press('p');
  await playTo(rootOf(page), 4);
  await expect(rootOf(page)).toHaveAttribute('data-level', '2');
});

test('a level is painted, tried and sent as a link, and the friend races its author', async ({ page }) => {
  await page.addInitScript(watchClipboard);
  await page.goto('game/editor');
  const board = page.getByRole('application');
  const { x, y, width } = await board.boundingBox();
  const at = (column, row) => [x + ((column + 0.5) * width) / 25, y + ((row + 0.5) * width) / 25];
  const status = page.locator('.editor-status');

  // Four strokes wall the start in, and undo opens the last side again.
  for (const [from, to] of [
    [at(3, 6), at(5, 6)],
    [at(3, 8), at(5, 8)],
    [at(3, 6), at(3, 8)],
    [at(5, 6), at(5, 8)],
  ]) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to);
    await page.mouse.up();
  }
  await expect(status).toHaveText(/The start at column 5, row 8 is shut in/);
  await page.keyboard.press('Control+z');
  await expect(status).toHaveText(/^Clear it/);
  await page.getByRole('radio', { name: 'Bomb' }).check();
  await board.press('ArrowDown');
  await board.press('Space');
  await expect(page.getByRole('status').last()).toHaveText('Column 6, row 10: bomb');
  await page.getByLabel('Name').fill('<b>Pit</b>');
  await page.getByLabel('Goal').fill('2');

  await button(page, 'Share level').click();
  const unplayed = (await page.getByLabel('Link').inputValue()).split('/').at(-1);
  await button(page, 'Try it').click();
  await is(page, 'ready');
  const run = await clearLevel(page, { level: unplayed });
  await expect(status).toHaveText(/^Cleared!/);
  await button(page, 'Share level').click();
  await page.waitForFunction(() => copied.includes('Can you beat my run?'), null, { polling: 20 });
  const url = (await page.evaluate(() => copied)).split(' ').at(-1);
  expect(url.length).toBeLessThan(500);

  const downloads = await downloadsOf(page);
  await open(page, `${url}).`, 'ready');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>Pit</b>');
  await expect(page.getByText(`Race the author, who scored ${run.rules.score()}`)).toBeVisible();
  expect((await downloads()).filter(({ path }) => path.includes('editor'))).toEqual([]);
  await page.goto(url.slice(0, -9));
  await expect(page.getByRole('main').getByRole('alert')).toContainText('This level code is damaged');
});
