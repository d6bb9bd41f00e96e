import { expect, test } from '@playwright/test';
import golden from '../../unit/game/golden-replays.json' with { type: 'json' };
import { playTo, takeOverFrames } from './embedded.js';
import { button, is, link, open, rootOf, watchClipboard } from './site-pages.js';
import stored from './stored-by-0.1.0.json' with { type: 'json' };

const [{ code, ending }] = golden;

test.use({ viewport: { width: 700, height: 540 } });
test.beforeEach(({ page }) => page.addInitScript(takeOverFrames));

test('a shared run says what to beat before its first step, even with a full stop after its link', async ({ page }) => {
  await open(page, `game/replay/${code}.`, 'playing');
  await expect(page.getByRole('heading', { level: 1 })).toContainText(`Can you beat ${ending.score}?`);
  await expect(page.getByText(`Score to beat ${ending.score}`, { exact: true })).toBeVisible();
  await expect(link(page, 'Race this run')).toHaveAttribute('href', `/game/replay/${code}?race=1`);
  await page.goto('game/scores!');
  await expect(page).toHaveURL(/game\/scores$/);
  await page.goto('game/scorecard');
  await expect(page).toHaveTitle(/^No such page/);
});

test('the page names a picture for chats, and the picture is there', async ({ request }) => {
  const page = await (await request.get(`game/replay/${code}`)).text();
  const [, picture] = /property="og:image" content="([^"]+)"/.exec(page);
  expect((await request.get(picture)).headers()['content-type']).toBe('image/jpeg');
});

test.describe('what version 0.1.0 stored', { tag: '@chromium' }, () => {
  test.beforeEach(async ({ page }) => {
    await page.clock.setFixedTime('2026-03-15T00:05:00Z');
    await page.goto('icon.svg');
    await page.evaluate((all) => {
      for (const name of ['localStorage', 'sessionStorage']) Object.assign(window[name], all[name]);
    }, stored);
  });

  test('opens as it did: scores, settings and unfinished runs, the daily one after midnight too', async ({ page }) => {
    for (const [path, { tick, score }] of Object.entries(stored.left)) {
      await open(page, path, 'paused');
      expect(await rootOf(page).evaluate(({ dataset }) => [dataset.tick, dataset.score])).toEqual([tick, score]);
    }
    await open(page, 'game/play/strict', 'ready');
    for (const name of ['Mute', 'Gentle']) await expect(button(page, name)).toHaveAttribute('aria-pressed', 'true');
    await link(page, 'Scores').click();
    await expect(page.getByRole('rowheader')).toHaveText(stored.scores);
    expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(stored.localStorage);
    await page.evaluate(() => localStorage.clear());
    await page
      .getByLabel('Import')
      .setInputFiles({ name: 's.json', mimeType: 'application/json', buffer: Buffer.from(stored.exported) });
    await expect(page.getByText("Added 5 of the file's 5 runs.")).toBeVisible();
  });

  test('gives its daily run to that day alone, and a share has the date', async ({ page }) => {
    await page.addInitScript(watchClipboard);
    await open(page, 'game/daily', 'paused');
    await expect(page.getByTitle('Best')).toHaveText(`Best ${stored.scores.at(-1)}`);
    await link(page, 'Today’s').click();
    await is(page, 'ready');
    await page.keyboard.press('ArrowUp');
    await playTo(rootOf(page), 1);
    await page.keyboard.press('p');
    await button(page, 'Share').click();
    expect(await page.evaluate(() => copied)).toMatch(
      /^Myriapod · Daily run 2026-03-15: I scored 0\. Can you beat it\? http/,
    );
    await expect(page.getByTitle('Best')).toHaveText('Best 0');
  });
});
