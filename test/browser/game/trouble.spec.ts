import { expect } from '@playwright/test';
import { test } from './embedded.js';

async function hitTheWall(page, game) {
  await page.keyboard.press('ArrowUp');
  await game.playTo(20);
  await game.is('over');
}

test('bad options get a message that names the cause, as text, and reject `ready`', async ({ page, game }) => {
  for (const [options, message] of [
    [{ mode: '<b>x</b>' }, 'Unknown mode "<b>x</b>"'],
    [{ seed: -1 }, 'The seed must be a whole number'],
    [{ config: { speed: 'fast' } }, 'config.speed must be a number'],
    [{ layout: { direction: 'up', segments: [] } }, 'layout.segments is empty'],
    [{ replay: 'AQABZAAAW7vOrNK' }, 'This replay code is damaged'],
    [{ onGameOver: 'alert' }, 'options.onGameOver must be a function'],
    [{ sped: 1 }, 'Unknown options key "sped"'],
  ]) {
    await expect(game.mount(options)).rejects.toThrow(message);
    await expect(page.getByRole('alert')).toContainText(message);
    await page.evaluate(() => game.destroy());
  }
  await expect(page.evaluate(() => mountGame(null))).rejects.toThrow('mountGame needs an element, not null');
});

test('WebAssembly that fails to load is named as the cause, and is tried again next time', async ({ page, game }) => {
  await page.evaluate(() => {
    const { compile } = WebAssembly;
    WebAssembly.compile = () => {
      WebAssembly.compile = compile;
      return Promise.reject(new Error('Refused by policy'));
    };
  });
  await expect(game.mount({})).rejects.toThrow();
  await expect(page.getByRole('alert')).toContainText('rules (WebAssembly) failed to load: Refused by policy');
  await page.evaluate(() => game.destroy());
  await game.mount({});
  await game.is('ready');
});

test('blocked storage gets a notice, and the game plays', async ({ page, game }) => {
  await page.evaluate(() => {
    const get = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  });
  await game.mount({ mode: 'strict', keepAs: 'post' });
  await expect(page.getByText('storage is blocked')).toBeVisible();
  await hitTheWall(page, game);
  await expect(page.getByText('storage is blocked, so the score could not be saved')).toBeVisible();
});

test('full storage gets a notice, and the run can still be shared', async ({ page, game }) => {
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, 'x'.repeat(size));
      } catch {}
    }
  });
  await game.mount({ mode: 'strict' });
  await hitTheWall(page, game);
  await expect(page.getByText('storage is full, so the score could not be saved')).toBeVisible();
  expect(await game.snapshot()).toMatchObject({ status: 'lost', tick: 8 });
});

test('a left run that cannot be read gets a notice, and is set aside', async ({ page, game }) => {
  await page.evaluate(() => sessionStorage.setItem('myriapod:game:left:1:post', 'torn'));
  await game.mount({ mode: 'strict', keepAs: 'post' });
  await expect(page.getByText('The run that you left could not be read')).toBeVisible();
  await hitTheWall(page, game);
  expect(await page.evaluate(() => Object.values(sessionStorage))).toEqual(['torn']);
});

test('a built app that awaits the game at its top level does not hang', async ({ page, app }) => {
  await page.goto(`${app.url}/#top-level-await`, { waitUntil: 'commit' });
  await expect(page.locator('[data-game-state=ready]')).toBeVisible();
});
