// The game in someone else's page.
import { expect } from '@playwright/test';
import { DOOMED, EMPTY, swipe, test } from './embedded.js';

const SMALL = { ...EMPTY, config: { ...EMPTY.config, width: 200, height: 120, tileSize: 8 } };

test('a key that was meant for the run does not take its result away', async ({ page, game }) => {
  await game.mount(DOOMED);
  await page.evaluate(() => Object.assign(performance, { now: () => 0 }));
  await page.keyboard.press('ArrowRight');
  await game.playTo(9);
  for (const key of ['Space', 'Enter', 'r']) await page.keyboard.press(key);
  await game.is('over');
  await page.evaluate(() => Object.assign(performance, { now: () => 1000 }));
  await page.keyboard.press('Space');
  await game.is('ready');
});

test('Space pages past an unstarted game, and P pauses on a Russian layout', async ({ page, game }) => {
  await game.mount(SMALL);
  const isLeftAlone = (key, code) =>
    page.evaluate((init) => document.body.dispatchEvent(new KeyboardEvent('keydown', init)), {
      key,
      code,
      bubbles: true,
      cancelable: true,
    });
  expect([await isLeftAlone(' ', 'Space'), await isLeftAlone('Escape', 'Escape')]).toEqual([true, true]);
  await page.keyboard.press('ArrowUp');
  expect(await isLeftAlone('з', 'KeyP')).toBe(false);
  await game.is('paused');
});

test('in a modal dialog the arrows start it, and Escape pauses it before it closes the dialog', async ({
  page,
  game,
}) => {
  await game.mount(SMALL);
  await page.evaluate(() => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.style.width = '400px';
    dialog.append(
      Object.assign(document.createElement('button'), { textContent: 'Close' }),
      document.querySelector('#game'),
    );
    dialog.showModal();
  });
  await expect(page.getByRole('button', { name: 'Close' })).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await game.is('playing');
  await page.keyboard.press('Escape');
  await game.is('paused');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('it pauses when a field, another game or a dialog takes the keys', async ({ page, game }) => {
  await game.mount(SMALL);
  await page.evaluate((options) => mountGame(document.querySelector('#second'), options).ready, SMALL);
  for (const takeKeys of [
    () => document.querySelector('[aria-label=Comment]').focus(),
    () => document.querySelector('#second .myriapod-game').focus(),
    () => document.body.appendChild(document.createElement('dialog')).showModal(),
  ]) {
    await game.root.focus();
    await page.keyboard.press('ArrowUp');
    await game.is('playing');
    await page.evaluate(takeKeys);
    await game.is('paused');
  }
  await page.keyboard.press('ArrowUp');
  await game.is('paused');
});

test('it keeps its styles and its keys when it is moved into a shadow root', async ({ page, game }) => {
  await game.mount(SMALL);
  await page.evaluate(() =>
    document.querySelector('#second').attachShadow({ mode: 'open' }).append(document.querySelector('#game')),
  );
  await expect(game.root).toHaveCSS('border-radius', '18px');
  await page.keyboard.press('ArrowUp');
  await game.is('playing');
});

test('two gamepads steer a side each, and one that is not standard is ignored', async ({ page, game }) => {
  await game.mount({ mode: 'duel', seed: 1 });
  const plugIn = (pads) =>
    page.evaluate((given) => {
      navigator.getGamepads = () => given.map(([mapping, axes]) => ({ mapping, axes, buttons: [] }));
      dispatchEvent(new Event('gamepadconnected'));
    }, pads);
  await plugIn([['', [-1, 0]]]);
  await game.is('ready');
  await plugIn([
    ['', [-1, 0]],
    ['standard', [0, 1]],
    ['standard', [0, -1]],
  ]);
  await game.playTo(1);
  const { segments, rivals } = await game.snapshot();
  expect([segments[0].direction, rivals[0].segments[0].direction]).toEqual(['down', 'up']);
});

test('notes are skipped while the audio is interrupted, and do not pile up while it is suspended', async ({
  page,
  game,
}) => {
  await game.mount(SMALL);
  async function notesWhile(state) {
    await page.evaluate((value) => {
      window.notes = 0;
      Object.defineProperty(AudioContext.prototype, 'state', { value, configurable: true });
      Object.assign(OscillatorNode.prototype, { start: () => notes++, stop() {} });
    }, state);
    for (let press = 0; press < 6; press++) await page.keyboard.press('ArrowUp');
    return page.evaluate(() => notes);
  }
  const counts = [];
  for (const state of ['interrupted', 'running', 'suspended']) counts.push(await notesWhile(state));
  expect(counts).toEqual([0, 6, 3]);
});

test('a page that picks no mode offers the quest and the duel, unless its board does not suit them', async ({
  page,
  game,
}) => {
  await game.mount({ seed: 1 });
  for (const [name, mode] of [
    ['Duel', 'duel'],
    ['A rival', 'duel'],
    ['Quest', 'quest'],
    ['Classic', 'classic'],
  ]) {
    await page.getByRole('button', { name }).dispatchEvent('click');
    await expect(page.getByRole('button', { name })).toHaveAttribute('aria-pressed', 'true');
    await expect(game.root).toHaveAttribute('data-mode', mode);
  }
  await page.evaluate(() => game.destroy());
  await game.mount(SMALL);
  await expect(page.getByRole('group', { name: 'Mode' }).getByRole('button')).toHaveText([
    'Classic',
    'Strict',
    'Arcade',
  ]);
});

test.describe('on a phone', { tag: '@chromium' }, () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test('a swipe below the game steers it during play, and one across a game that is half in sight scrolls on', async ({
    page,
    game,
  }) => {
    await page.locator('#game').evaluate(({ style }) => style.setProperty('--myriapod-game-margin', '200px'));
    await game.mount(SMALL);
    await page.evaluate(() => scrollTo(0, 150));
    await expect(game.root).toHaveAttribute('data-passing');
    await swipe(page, [180, 100], [180, 130], [180, 160], [180, 190], [180, 400]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
    await game.is('ready');

    await page.keyboard.press('ArrowRight');
    await game.playTo(1);
    await swipe(page, [180, 620], [180, 590], [180, 560], [180, 530]);
    await game.playTo(2);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    expect((await game.snapshot()).segments[0].direction).toBe('left');
  });
});
