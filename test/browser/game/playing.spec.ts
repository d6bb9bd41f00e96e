import { expect } from '@playwright/test';
import { DOOMED, EMPTY, test, WINNING } from './embedded.js';

test('a game waits for a direction, ends on a bomb, says so, and starts again on one key', async ({ page, game }) => {
  await game.mount(DOOMED);
  await page.evaluate(() => playFrames(3, 1000));
  await game.is('ready');
  await expect(game.root).toHaveAttribute('data-tick', '0');
  await page.keyboard.press('ArrowRight');
  await game.playTo(9);
  await game.is('over');
  await expect(game.root).toHaveAttribute('data-score', '1');
  await expect(page.getByRole('status').last()).toHaveText('Game over. Ran into a bomb. Score 1, best 1.');
  await expect(page.getByRole('button', { name: 'Play again' })).toBeFocused();
  await page.evaluate(() => playFrames(20, 100));
  expect(await page.evaluate(() => framesWanted())).toBe(0);
  await page.keyboard.press('Space');
  await game.is('ready');
  await expect(page.getByTitle('Best')).toHaveText('Best 1');
});

test('a centipede that covers the board wins, is told so, and can watch its win', async ({ page, game }) => {
  await game.mount(WINNING);
  await page.keyboard.press('ArrowRight');
  await game.playTo(9);
  await expect(page.getByRole('group', { name: 'You win!' })).toContainText('The board is full');
  await expect(page.getByRole('status').last()).toHaveText('You win! The board is full. Score 2, best 2.');
  await page.evaluate(() => playFrames(40, 100));
  expect(await page.evaluate(() => framesWanted())).toBe(0);
  expect(await game.snapshot()).toMatchObject({ status: 'won', tick: 2 });
  await page.getByRole('button', { name: 'Watch' }).dispatchEvent('click');
  await game.is('playing');
  await game.playTo(9);
  await expect(page.getByRole('group', { name: 'End of the run' })).toContainText('The board is full');
});

test('a 30, 60 or 144 Hz screen gives the same speed, and a long frame gives one step', async ({ page, game }) => {
  await game.mount({ ...EMPTY, config: { ...EMPTY.config, width: 200, height: 120, tileSize: 8 } });
  await page.keyboard.press('ArrowRight');
  const steps = await game.root.evaluate(({ dataset }) => {
    playFrames(2, 60);
    return [
      [30, 1000 / 30],
      [60, 1000 / 60],
      [144, 1000 / 144],
      [1, 5000],
    ].map(([count, milliseconds]) => {
      const before = dataset.tick;
      playFrames(count, milliseconds);
      return dataset.tick - before;
    });
  });
  expect(steps).toEqual([8, 8, 8, 1]);
});

test('a hidden tab, a lost focus and scrolling away each pause it, and then it asks for no frames', async ({
  page,
  game,
}) => {
  await game.mount(EMPTY);
  const interruptions = [
    () => dispatchEvent(new Event('blur')),
    () => {
      Object.defineProperty(document, 'hidden', { value: true });
      document.dispatchEvent(new Event('visibilitychange'));
    },
    () => scrollTo(0, 1000),
  ];
  for (const interrupt of interruptions) {
    await page.keyboard.press('ArrowRight');
    await game.is('playing');
    expect(await page.evaluate(() => framesWanted())).toBe(1);
    await page.evaluate(interrupt);
    await game.is('paused');
    expect(await page.evaluate(() => framesWanted())).toBe(0);
  }
});

test('the chosen speed is remembered, and the player picks the mode if the page does not', async ({ page, game }) => {
  await game.mount({ seed: 1 });
  await page.getByRole('button', { name: 'Gentle' }).dispatchEvent('click');
  await game.open();
  await game.mount({ seed: 1 });
  await page.getByRole('button', { name: 'Strict' }).dispatchEvent('click');
  await expect(game.root).toHaveAttribute('data-mode', 'strict');
  await expect(page.getByRole('button', { name: 'Gentle' })).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.press('ArrowRight');
  await page.evaluate(() => playFrames(21, 100));
  await expect(game.root).toHaveAttribute('data-tick', /^1[12]$/);
});

test('eating makes a sound until it is muted, and the mute is remembered', async ({ page, game }) => {
  async function notesPlayed() {
    await page.evaluate(() => {
      window.notes = 0;
      OscillatorNode.prototype.start = () => notes++;
      OscillatorNode.prototype.stop = () => {};
    });
    await game.mount(DOOMED);
    await page.keyboard.press('ArrowRight');
    await game.playTo(1);
    return page.evaluate(() => notes);
  }
  expect(await notesPlayed()).toBe(2);
  await page.getByRole('button', { name: 'Mute' }).dispatchEvent('click');
  await game.open();
  expect(await notesPlayed()).toBe(0);
  await expect(page.getByRole('button', { name: 'Mute' })).toHaveAttribute('aria-pressed', 'true');
});

test('with no router, a run can be watched at any speed, sought in and raced', async ({ page, game }) => {
  const press = (name) => page.getByRole('button', { name }).first().dispatchEvent('click');
  await game.mount(DOOMED);
  await page.keyboard.press('ArrowRight');
  await game.playTo(9);
  await press('Watch');
  await game.is('playing');
  await press('4×');
  await page.evaluate(() => playFrames(2, 1000));
  await game.is('over');
  await page.getByRole('slider').fill('1');
  await game.is('paused');
  await expect(game.root).toHaveAttribute('data-tick', '1');
  await press('Race this run');
  await game.is('ready');
  await page.keyboard.press('ArrowUp');
  await game.playTo(5);
  await expect(page.getByTitle('Ghost')).toHaveText('Ghost 1');
  await expect(game.root).toHaveAttribute('data-score', '0');
});

test('onGameOver gets the last snapshot, with a code that verifies to it', async ({ page, game }) => {
  await page.evaluate((options) => {
    const onGameOver = (result) => Object.assign(window, { result });
    return mountGame(document.querySelector('#game'), { ...options, onGameOver }).ready;
  }, DOOMED);
  await page.keyboard.press('ArrowRight');
  await game.playTo(9);
  const { replay, ...snapshot } = await page.evaluate(() => result);
  expect(snapshot).toMatchObject({ status: 'lost', score: 1, tick: 3 });
  expect(await page.evaluate((code) => verifyReplay(code), replay)).toEqual(snapshot);
});
