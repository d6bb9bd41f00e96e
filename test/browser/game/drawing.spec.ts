import { expect } from '@playwright/test';
import { at, DOOMED, EMPTY, refuseWebGl, test, WINNING } from './embedded.js';

/** For each row: the ground's brightness, and the share of every second tile that has a contrast of 3 to 1 with it. */
function readRows() {
  playFrames(6, 100);
  const context = new OffscreenCanvas(800, 480).getContext('2d');
  context.drawImage(document.querySelector('.mg-canvas'), 0, 0, 800, 480);
  const light = (data, at) =>
    [0.2126, 0.7152, 0.0722].reduce(
      (sum, weight, channel) => sum + weight * (data[at * 4 + channel] / 255) ** 2.2,
      0.05,
    );
  return Array.from({ length: 15 }, (_, y) => {
    const tiles = Array.from({ length: 6 }, (_, x) => context.getImageData(x * 64, y * 32, 32, 32).data);
    const ground = light(tiles[5], 5 * 32 + 5);
    const ratios = tiles.map((data) => Array.from({ length: 1024 }, (_, at) => light(data, at) / ground));
    return { ground, shares: ratios.map((tile) => tile.filter((ratio) => ratio > 3 || ratio < 1 / 3).length / 1024) };
  });
}

const KINDS = ['mushroom', 'bomb', 'poison', 'spider', 'charm'];
const PARADE = {
  layout: {
    direction: 'right',
    segments: at([20, 7]),
    actors: KINDS.flatMap((kind, index) => Array.from({ length: 15 }, (_, y) => ({ kind, x: index * 2, y }))),
  },
};

async function expectParade(page) {
  const rows = await page.evaluate(readRows);
  for (const [y, { ground, shares }] of rows.entries()) {
    expect(ground).toBeLessThan(rows[y - 1]?.ground ?? 1);
    expect(Math.min(...shares.slice(0, 5))).toBeGreaterThan(0.1);
    expect(shares[5]).toBe(0);
  }
}

test('the board is 800 by 480, its red deepens row by row, and every actor stands out on every row', async ({
  page,
  game,
}) => {
  await game.mount(PARADE);
  expect(await page.getByRole('img', { name: 'The board' }).boundingBox()).toMatchObject({ width: 800, height: 480 });
  await expectParade(page);
});

async function expectParadeAtOddWidths(page, game) {
  await game.mount({ ...PARADE, config: { width: 1600, height: 960, tileSize: 64 } });
  for (const width of [920, 707]) {
    await page.locator('#game').evaluate(({ style }, pixels) => style.setProperty('width', `${pixels + 16}px`), width);
    await expect(page.getByRole('img', { name: 'The board' })).toHaveAttribute('width', String(width));
    await expectParade(page);
  }
}

test('it is drawn whole after being resized to an odd width', ({ page, game }) => expectParadeAtOddWidths(page, game));

test('with no WebGL, the canvas renderer draws the same', async ({ page, game }) => {
  await page.evaluate(refuseWebGl);
  await expectParadeAtOddWidths(page, game);
});

for (const [shape, width, height] of [
  ['flat', 96, 32],
  ['tall', 96, 640],
]) {
  test(`a ${shape} board keeps its shape within the window, and its menus are whole`, async ({ page, game }) => {
    await game.mount({ ...WINNING, config: { width, height } });
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('p');
    const board = page.getByRole('img', { name: 'The board' });
    for (const viewport of [
      { width: 1280, height: 720 },
      { width: 740, height: 360 },
    ]) {
      await page.setViewportSize(viewport);
      for (const part of [
        board,
        page.getByText('Paused', { exact: true }),
        page.getByRole('button', { name: 'Share' }),
      ]) {
        await expect(part).toBeInViewport({ ratio: 0.99 });
      }
      const box = await board.boundingBox();
      expect(box.width / box.height).toBeCloseTo(width / height, 1);
    }
  });
}

test('a lost WebGL context pauses the game, which is drawn again when it returns', { tag: '@chromium' }, async ({
  page,
  game,
}) => {
  await game.mount(PARADE);
  await page.keyboard.press('ArrowRight');
  await page.evaluate(() => {
    window.loss = document.querySelector('.mg-canvas').getContext('webgl2').getExtension('WEBGL_lose_context');
    loss.loseContext();
  });
  await game.is('paused');
  await page.keyboard.press('p');
  await expect(page.getByText('The game waits')).toBeVisible();
  await page.evaluate(() => loss.restoreContext());
  await expect(page.getByText('The game waits')).toBeHidden();
  await page.keyboard.press('p');
  await game.is('playing');
  await expectParade(page);
});

test('coming and going 50 times, also while it loads, leaks nothing and spares another game', async ({
  page,
  game,
}) => {
  await game.mount(PARADE);
  const leaks = await page.evaluate(async () => {
    const [contexts, listeners] = [new Set(), []];
    const { getContext } = HTMLCanvasElement.prototype;
    let onContext = null;
    HTMLCanvasElement.prototype.getContext = function (type, options) {
      const context = getContext.call(this, type, options);
      if (type === 'webgl2') onContext?.();
      if (context?.isContextLost && type !== '2d') contexts.add(context);
      return context;
    };
    for (const target of [window, document]) {
      const { addEventListener } = target;
      target.addEventListener = (type, listener, options) => {
        listeners.push({ type, signal: options?.signal });
        addEventListener.call(target, type, listener, options);
      };
    }
    for (let visit = 0; visit < 50; visit++) {
      const config = { width: 64, height: 64 };
      const visitor = mountGame(document.querySelector('#second'), { config });
      // In turn: at once, while Pixi's init() is pending, and when it is ready.
      onContext = visit % 3 === 1 ? () => queueMicrotask(visitor.destroy) : undefined;
      if (visit % 3 === 0) visitor.destroy();
      await visitor.ready;
      visitor.destroy();
    }
    return {
      contexts: [...contexts].filter((context) => !context.isContextLost()).length,
      listeners: listeners.filter(({ signal }) => !signal?.aborted).map(({ type }) => type),
      elements: document.querySelector('#second').childElementCount,
      frames: framesWanted() - 1,
    };
  });
  expect(leaks).toEqual({ contexts: 0, listeners: [], elements: 0, frames: 0 });
  await game.is('ready');
  await expectParade(page);
});

test('a destroyed game can be collected, canvas and all', { tag: '@chromium' }, async ({ page, game }) => {
  await page.evaluate(async () => {
    window.canvases = [];
    for (let visit = 0; visit < 6; visit++) {
      const visitor = mountGame(document.querySelector('#game'));
      await visitor.ready;
      canvases.push(new WeakRef(document.querySelector('.mg-canvas')));
      visitor.destroy();
    }
  });
  await expect(game.root).toHaveCount(0);
  const kept = () =>
    page.requestGC().then(() => page.evaluate(() => canvases.filter((canvas) => canvas.deref()).length));
  await expect.poll(kept).toBeLessThanOrEqual(1);
});

test('under reduced motion nothing moves but the play itself', async ({ page, game }) => {
  await page.evaluate(() => {
    const { matchMedia } = window;
    window.matchMedia = (query) => matchMedia(query.includes('reduced-motion: reduce') ? 'all' : query);
  });
  await game.mount(DOOMED);
  await page.evaluate(() => playFrames(1, 16));
  expect(await page.evaluate(() => framesWanted())).toBe(0);
  await page.keyboard.press('ArrowRight');
  await game.playTo(9);
  await page.evaluate(() => playFrames(1, 1000));
  expect(await page.evaluate(() => framesWanted())).toBe(0);
});

test('full screen makes the board larger, and as sharp', { tag: '@chromium' }, async ({ page, game }) => {
  await game.mount(EMPTY);
  await page.getByRole('button', { name: 'Full screen' }).click();
  const canvas = page.getByRole('img', { name: 'The board' });
  await expect.poll(() => canvas.evaluate((node) => node.width > 1000 && node.width === node.clientWidth)).toBe(true);
});
