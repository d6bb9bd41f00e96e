import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { createSimulation } from '../../../dist/esm/simulation.js';
import { axeViolations } from '../../support/axe.js';
import { downloadsOf } from '../../support/downloads.js';
import golden from '../../unit/game/golden-replays.json' with { type: 'json' };
import { playTo, refuseWebGl, takeOverFrames } from './embedded.js';
import { is, link, open, rootOf } from './site-pages.js';

const [CLASSIC] = golden;
const sharedCode = async (page) => (await link(page, 'Watch').getAttribute('href')).split('/').at(-1);

/** The direction of each step of a player who grows to six segments, crosses itself, and heads for a bomb. */
async function planDoom(seed) {
  const simulation = await createSimulation({ seed });
  const plan = [];
  const clockwise = { up: 'right', right: 'down', down: 'left', left: 'up' };
  for (let now = simulation.snapshot(); now.status === 'playing' && plan.length < 999; now = simulation.snapshot()) {
    const [head] = now.segments;
    const bomb = now.actors.find(({ kind }) => kind === 'bomb');
    const away = ({ x, y }) => Math.abs(x - head.x) + Math.abs(y - head.y);
    const goal = bomb ?? now.actors.toSorted((a, b) => away(a) - away(b))[0] ?? head;
    const toward = goal.x === head.x ? (goal.y > head.y ? 'down' : 'up') : goal.x > head.x ? 'right' : 'left';
    const circling = (!bomb && now.segments.length >= 6) || toward === clockwise[clockwise[head.direction]];
    plan.push(circling ? clockwise[head.direction] : toward);
    simulation.turn(plan.at(-1));
    simulation.step();
  }
  return { plan, code: simulation.replay(), ...simulation.snapshot() };
}

test('a player goes on until a bomb ends the game, then shares the run and finds it among the scores', async ({
  page,
}) => {
  const { plan, code, score, tick, status } = await planDoom(7);
  expect(status).toBe('lost');
  await page.addInitScript(takeOverFrames);
  await open(page, 'game/play/classic?seed=7', 'ready');
  for (const [at, direction] of plan.entries()) {
    if (direction === plan[at - 1]) continue;
    await playTo(rootOf(page), at);
    await page.keyboard.press(`Arrow${direction[0].toUpperCase()}${direction.slice(1)}`);
  }
  await playTo(rootOf(page), tick);
  await is(page, 'over');
  await expect(page.getByText('Ran into a bomb', { exact: true })).toBeVisible();
  await expect(rootOf(page)).toHaveAttribute('data-score', String(score));

  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('textbox')).toHaveValue(new URL(`../replay/${code}`, page.url()).href);
  await link(page, 'Scores').click();
  await expect(page.getByRole('rowheader')).toHaveText([String(score)]);
  expect(await sharedCode(page)).toBe(code);
});

test('from the title screen to a run that comes back paused after Back, a link and a reload', async ({ page }) => {
  await page.goto('game');
  await expect(page.getByRole('button', { name: 'Pause the demo' })).toBeVisible();
  await link(page, 'Play').click();
  await is(page, 'ready');
  const elsewhere = () => expect(rootOf(page)).toHaveCount(0);
  const trips = [
    () =>
      page
        .evaluate(() => history.back())
        .then(elsewhere)
        .then(() => page.evaluate(() => history.forward())),
    () =>
      link(page, 'Scores')
        .click()
        .then(elsewhere)
        .then(() => page.evaluate(() => history.back())),
    () => page.reload(),
  ];
  for (const trip of trips) {
    const before = Number(await rootOf(page).getAttribute('data-tick'));
    await page.keyboard.press('ArrowRight');
    await expect(rootOf(page)).not.toHaveAttribute('data-tick', String(before));
    await trip();
    await is(page, 'paused');
    expect(Number(await rootOf(page).getAttribute('data-tick'))).toBeGreaterThan(before);
  }
  await page.keyboard.press('r');
  await is(page, 'ready');
});

test('a replay starts by itself, pauses, seeks to its computed score, and can be raced', async ({ page }) => {
  await open(page, `game/replay/${CLASSIC.code}`, 'playing');
  await expect(rootOf(page)).not.toHaveAttribute('data-tick', '0');
  await page.getByRole('button', { name: 'Pause' }).click();
  await is(page, 'paused');
  await page.getByRole('slider').press('End');
  await is(page, 'over');
  await expect(rootOf(page)).toHaveAttribute('data-score', String(CLASSIC.ending.score));
  await link(page, 'Race this run').click();
  await is(page, 'ready');
  await expect(page.getByText(`Race the ghost, which scored ${CLASSIC.ending.score}`)).toBeVisible();
});

test.describe('far from Greenwich', { tag: '@chromium' }, () => {
  test.use({ timezoneId: 'Pacific/Kiritimati' });

  test('the daily run has the seed of the UTC date', async ({ page }) => {
    await page.clock.setFixedTime('2026-03-14T23:30:00Z');
    await page.addInitScript(takeOverFrames);
    const expected = (await createSimulation({ mode: 'arcade', seed: 20_260_314 })).replay();
    for (const path of ['game/daily', 'game/daily/2026-03-14']) {
      await open(page, path, 'ready');
      await page.keyboard.press('ArrowUp');
      await page.keyboard.press('p');
      expect(await sharedCode(page)).toBe(expected);
      await page.evaluate(() => sessionStorage.clear());
    }
  });
});

test('a bad address gets a message that names the cause', async ({ page }) => {
  for (const [path, message] of [
    ['play/turbo', 'Unknown mode "turbo"'],
    ['play/classic?seed=1e3', 'The seed must be a whole number from 0 to 4294967295, not "1e3"'],
    ['daily/2026-02-30', '"2026-02-30" is not a date'],
    [`replay/${CLASSIC.code.slice(0, -9)}`, 'This replay code is damaged'],
  ]) {
    await page.goto(`game/${path}`);
    await expect(page.getByRole('main').getByRole('alert')).toContainText(message);
    await expect(page.getByRole('heading', { level: 1 })).toHaveCount(1);
    await expect(page).toHaveTitle(/. · Myriapod/);
  }
});

test('a WebAssembly file that does not arrive is named as the cause', { tag: '@chromium' }, async ({ page }) => {
  await page.route('**/*.wasm', (route) => route.fulfill({ status: 503 }));
  await page.goto('game/play/classic');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('failed to load: the server answered 503');
});

test('two tabs both keep their runs, and an export imports into empty storage', { tag: '@chromium' }, async ({
  page,
  context,
}) => {
  await context.addInitScript(takeOverFrames);
  const tabs = [page, await context.newPage()];
  for (const [seed, tab] of tabs.entries()) await open(tab, `game/play/strict?seed=${seed}`, 'ready');
  for (const tab of tabs) {
    await tab.keyboard.press('ArrowUp');
    await playTo(rootOf(tab), 99);
  }
  await link(page, 'Scores').click();
  await expect(page.getByRole('rowheader')).toHaveCount(2);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Export' }).click(),
  ]);
  await tabs[1].evaluate(() => localStorage.clear());
  await expect(page.getByRole('rowheader')).toHaveCount(0);
  const buffer = await readFile(await download.path());
  await page.getByLabel('Import').setInputFiles({ name: 'scores.json', mimeType: 'application/json', buffer });
  await expect(page.getByText("Added 2 of the file's 2 runs.")).toBeVisible();
  await expect(page.getByRole('rowheader')).toHaveCount(2);
});

test('no page or menu has an accessibility violation, light or dark', { tag: '@chromium' }, async ({ page }) => {
  async function check() {
    await expect(page.getByRole('heading', { level: 1 })).toHaveCount(1);
    await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      expect(await axeViolations(page)).toEqual([]);
    }
  }
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('game');
  await expect(page.getByRole('button', { name: 'Play the demo' })).toBeVisible();
  await check();
  await open(page, 'game/play/strict', 'ready');
  await check();
  await page.keyboard.press('ArrowUp');
  await is(page, 'over');
  await page.getByRole('button', { name: 'Share' }).click();
  await check();
  await link(page, 'Watch').click();
  await expect(page.getByText('End of the run', { exact: true })).toBeVisible();
  await check();
  await link(page, 'Scores').click();
  await expect(page.getByRole('table')).toBeVisible();
  await check();
});

const isGame = ({ path, text }) => path.endsWith('.wasm') || (path.endsWith('.js') && text.includes('PixiJS'));

for (const renderer of ['webgl', 'canvas']) {
  test(`the game downloads at most 180 kB, and draws, with the ${renderer} renderer`, { tag: '@chromium' }, async ({
    page,
  }) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.addInitScript(takeOverFrames);
    if (renderer === 'canvas') await page.addInitScript(refuseWebGl);
    const downloads = await downloadsOf(page);
    await open(page, 'game/play/classic?seed=7', 'ready');
    const route = await downloads();
    expect(route.filter(isGame).length).toBeGreaterThan(1);
    expect(route.filter(({ path }) => path.includes('-renderer')).map(({ path }) => path)).toEqual([
      expect.stringContaining(`${renderer}-renderer`),
    ]);
    expect(route.reduce((sum, { gzipped }) => sum + gzipped, 0)).toBeLessThanOrEqual(180_000);

    // The site has a trimmed Pixi of its own. The ground is red, and the head in the middle of the board is green.
    const [ground, head] = await page.evaluate(() => {
      playFrames(1, 16);
      const context = new OffscreenCanvas(25, 15).getContext('2d');
      context.imageSmoothingQuality = 'high';
      context.drawImage(document.querySelector('.mg-canvas'), 0, 0, 25, 15);
      return [0, 12].map((x) => [...context.getImageData(x, 7, 1, 1).data]);
    });
    expect(ground[0]).toBeGreaterThan(ground[1] * 2);
    expect(head[1]).toBeGreaterThan(ground[1] * 2);
    await link(page, 'Scores').click();
    await expect(rootOf(page)).toHaveCount(0);
    expect(errors).toEqual([]);
  });
}

test('a run that is too long for an address is shared as a code, not as a link that cannot open', async ({ page }) => {
  const simulation = await createSimulation({ config: { initialMushrooms: 0, mushroomInterval: 0 } });
  for (const direction of fc.sample(fc.noBias(fc.constantFrom('up', 'right', 'down', 'left')), {
    numRuns: 60_000,
    seed: 1,
  })) {
    simulation.turn(direction);
    simulation.step();
  }
  const code = simulation.replay();
  expect(code.length).toBeGreaterThan(16_384);
  await page.addInitScript((left) => sessionStorage.setItem('myriapod:game:left:1:play/classic/any', left), code);
  await open(page, 'game/play/classic', 'paused');
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('textbox')).toHaveValue(code);
  await page.getByRole('button', { name: 'Watch' }).click();
  await expect(page.getByRole('slider')).toHaveAttribute('max', '60000');
});

test('other pages get neither Pixi nor the rules, and lose no key to the game', { tag: '@chromium' }, async ({
  page,
}) => {
  const downloads = await downloadsOf(page);
  await page.goto('');
  await link(page, 'Game').hover();
  await page.waitForLoadState('networkidle');
  expect((await downloads()).filter(isGame).map(({ path }) => path)).toEqual([]);

  await open(page, 'game/play/classic', 'ready');
  await link(page, 'Scores').click();
  await expect(rootOf(page)).toHaveCount(0);
  const press = (key) =>
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
  expect([await page.evaluate(press, 'ArrowDown'), await page.evaluate(press, ' ')]).toEqual([true, true]);
});
