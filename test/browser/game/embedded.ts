import { test as base, expect } from '@playwright/test';
import { serveViteApp } from '../../support/vite-app.js';

export const at = (...squares) => squares.map(([x, y]) => ({ x, y }));

/** A short centipede with nothing to meet. */
export const EMPTY = { config: { mushroomInterval: 0 }, layout: { direction: 'right', segments: at([5, 7], [4, 7]) } };

/** Straight on, it eats a mushroom and then hits a bomb. */
export const DOOMED = {
  mode: 'classic',
  config: { mushroomInterval: 0 },
  layout: {
    direction: 'right',
    segments: at([5, 7]),
    actors: [
      { kind: 'mushroom', x: 6, y: 7 },
      { kind: 'bomb', x: 8, y: 7 },
    ],
  },
};

/** On a board of one row, it eats two mushrooms and so covers every square. */
export const WINNING = {
  mode: 'classic',
  config: { width: 96, height: 32, mushroomsPerSegment: 1 },
  layout: {
    direction: 'right',
    segments: at([0, 0]),
    actors: at([1, 0], [2, 0]).map((square) => ({ kind: 'mushroom', ...square })),
  },
};

/** Runs in the page. */
export function refuseWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (type, options) {
    return type === '2d' ? getContext.call(this, type, options) : null;
  };
}

/** Puts animation frames under the test's control: `playFrames(count, milliseconds)` plays some. Runs in the page. */
export function takeOverFrames() {
  let [now, lastId] = [0, 0];
  const waiting = new Map();
  window.requestAnimationFrame = (callback) => {
    waiting.set(++lastId, callback);
    return lastId;
  };
  window.cancelAnimationFrame = (id) => waiting.delete(id);
  window.framesWanted = () => waiting.size;
  window.playFrames = (count, milliseconds) => {
    for (let frame = 0; frame < count; frame++) {
      now += milliseconds;
      const callbacks = [...waiting.values()];
      waiting.clear();
      for (const callback of callbacks) callback(now);
    }
  };
}

/** Plays frames that are each worth one step, until the tick is reached or the game ends. */
export const playTo = (root, tick) =>
  root.evaluate(({ dataset }, target) => {
    for (let left = 999; left > 0 && dataset.gameState === 'playing' && dataset.tick < target; left--)
      playFrames(1, 1000);
  }, tick);

/** Draws a finger through some points, with Chromium's real touch input. */
export async function swipe(page, ...points) {
  const devtools = await page.context().newCDPSession(page);
  for (const [index, [x, y]] of points.entries()) {
    await devtools.send('Input.dispatchTouchEvent', {
      type: index ? 'touchMove' : 'touchStart',
      touchPoints: [{ x, y }],
    });
  }
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

/** `game` is someone else's page, built from the package and served under a strict CSP. Any error fails the test. */
export const test = base.extend({
  app: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const app = await serveViteApp('test/browser/game/embed');
      await use(app);
      await app.close();
    },
    { scope: 'worker' },
  ],
  game: async ({ page, app }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    const root = page.locator('#game .myriapod-game');

    async function open() {
      await page.goto(app.url);
      await page.evaluate(takeOverFrames);
      await page.evaluate(() => {
        window.violations = [];
        addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
      });
    }

    await open();
    await use({
      root,
      open,
      mount: (options) =>
        page.evaluate((given) => {
          window.game = mountGame(document.querySelector('#game'), given);
          return game.ready;
        }, options),
      playTo: (tick) => playTo(root, tick),
      is: (state) => expect(root).toHaveAttribute('data-game-state', state),
      /** The run so far, read from the code that Share shows. */
      async snapshot() {
        await page.evaluate(() => game.pause());
        await page.getByRole('button', { name: 'Share' }).dispatchEvent('click');
        return page.evaluate(() => verifyReplay(document.querySelector('.mg-shared input').value));
      },
    });
    expect([...errors, ...(await page.evaluate(() => window.violations ?? []))]).toEqual([]);
  },
});
