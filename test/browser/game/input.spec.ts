import { expect } from '@playwright/test';
import { at, EMPTY, test } from './embedded.js';

const headings = async (game) => (await game.snapshot()).segments.map(({ direction }) => direction);

/** An upright screen shows the board turned a quarter clockwise. */
const TURNED = { up: 'right', right: 'down', down: 'left', left: 'up' };
const headingsOnScreen = async (game) => (await headings(game)).map((direction) => TURNED[direction]);

test('two keys within one step both happen, in order, and never reverse into the neck', async ({ page, game }) => {
  await game.mount(EMPTY);
  for (const key of ['ArrowLeft', 'ArrowUp', 'ArrowLeft']) await page.keyboard.press(key);
  await game.playTo(2);
  expect(await headings(game)).toEqual(['left', 'up']);
});

test('WASD goes by position on a keyboard that is not QWERTY', async ({ page, game }) => {
  await game.mount(EMPTY);
  await page.evaluate(() => {
    for (const [key, code] of Object.entries({ w: 'KeyZ', z: 'KeyW', q: 'KeyA' })) {
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key, code, bubbles: true }));
    }
  });
  await game.playTo(2);
  expect(await headings(game)).toEqual(['left', 'up']);
});

test('arrows and Space do not scroll during play, and are left to fields and to the page after it', async ({
  page,
  game,
}) => {
  await game.mount(EMPTY);
  await page.evaluate(() => addEventListener('keydown', (event) => Object.assign(window, { last: event })));
  async function isTaken(key) {
    await page.keyboard.press(key);
    return page.evaluate(() => last.defaultPrevented);
  }
  expect([await isTaken('ArrowDown'), await isTaken('Control+ArrowRight'), await isTaken('Space')]).toEqual([
    true,
    false,
    true,
  ]);
  await game.is('paused');
  await page.getByLabel('Comment').focus();
  await page.keyboard.type('was d');
  await expect(page.getByLabel('Comment')).toHaveValue('was d');
  await game.is('paused');
  await page.getByLabel('Comment').blur();
  await page.evaluate(() => game.destroy());
  expect([await isTaken('ArrowDown'), await isTaken('Space')]).toEqual([false, false]);
});

test('Space, P and Escape pause and resume', async ({ page, game }) => {
  await game.mount(EMPTY);
  await page.keyboard.press('ArrowUp');
  for (const key of ['Space', 'p', 'Escape']) {
    await page.keyboard.press(key);
    await game.is('paused');
    await page.keyboard.press(key);
    await game.is('playing');
  }
});

test('a gamepad steers by stick and cross, pauses, and presses the menu', async ({ page, game }) => {
  await game.mount(EMPTY);
  await page.evaluate(() => {
    let [pad, onPoll] = [];
    navigator.getGamepads = () => {
      onPoll?.();
      return [null, pad];
    };
    window.hold = (button, axes = [0.2, 0]) =>
      new Promise((resolve) => {
        const first = !pad;
        pad = { axes, buttons: Array.from({ length: 17 }, (_, index) => ({ pressed: index === button })) };
        onPoll = resolve;
        if (first) dispatchEvent(new Event('gamepadconnected'));
      });
  });
  await page.evaluate(() => hold(-1, [0.1, -0.9]).then(() => hold(14)));
  await game.playTo(2);
  await page.evaluate(() => hold(9));
  await game.is('paused');
  await page.evaluate(() => hold(0));
  await game.is('playing');
  expect(await headings(game)).toEqual(['left', 'up']);
});

test.describe('on a phone', { tag: '@chromium' }, () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true, deviceScaleFactor: 3 });

  test('one stroke can make two turns, and does not scroll', async ({ page, game }) => {
    await game.mount({ ...EMPTY, layout: { direction: 'up', segments: at([5, 7], [5, 8]) } });
    const devtools = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x: 200, y: 190 });
    await touch('touchMove', { x: 202, y: 130 });
    await game.is('playing');
    await touch('touchMove', { x: 140, y: 128 });
    await touch('touchEnd');
    await game.playTo(2);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    expect(await headingsOnScreen(game)).toEqual(['left', 'up']);
  });

  test('the pad is a choice that is remembered, and steers with each button on its own side', async ({
    page,
    game,
  }) => {
    await game.mount(EMPTY);
    await expect(page.locator('.mg-pad')).toBeHidden();
    await page.getByRole('button', { name: 'Direction pad' }).tap();
    await game.open();
    await game.mount({ ...EMPTY, layout: { direction: 'up', segments: at([5, 7], [5, 8]) } });
    const { x, y, width } = await page.locator('.mg-pad').boundingBox();
    await page.touchscreen.tap(x + width / 2, y + width / 2 + 50);
    await page.touchscreen.tap(x + width / 2 - 50, y + width / 2);
    await game.playTo(2);
    expect(await headingsOnScreen(game)).toEqual(['left', 'down']);
  });

  test('the board and the pad fit upright and sideways, with a pixel for each of the screen', async ({
    page,
    game,
  }) => {
    await game.mount(EMPTY);
    const canvas = page.getByRole('img', { name: 'The board' });
    await page.getByRole('button', { name: 'Direction pad' }).tap();
    for (const [width, height, least] of [
      [360, 640, 250],
      [740, 360, 500],
    ]) {
      await page.setViewportSize({ width, height });
      await expect.poll(() => canvas.evaluate((node) => node.width / node.clientWidth)).toBeCloseTo(3, 1);
      expect((await canvas.boundingBox()).width).toBeGreaterThan(least);
      await expect(canvas).toBeInViewport({ ratio: 1 });
      await expect(page.getByRole('button', { name: 'Turn down' })).toBeInViewport({ ratio: 0.5 });
      await expect(game.root).toBeInViewport({ ratio: 0.98 });
    }
  });
});
