import { expect, test } from '@playwright/test';
import { verifyReplay } from '../../../dist/esm/simulation.js';
import goldenLevels from '../../unit/game/golden-levels.json' with { type: 'json' };
import { playTo, swipe, takeOverFrames } from './embedded.js';
import { button, is, open, rootOf } from './site-pages.js';

test.describe('on a phone', { tag: '@chromium' }, () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  test.beforeEach(({ page }) => page.addInitScript(takeOverFrames));

  test('the board is turned to fill the screen, swipes follow the screen from anywhere, and Share has a picture', async ({
    page,
  }) => {
    await open(page, 'game/play/quest?seed=1', 'ready');
    const { width, height } = await page.getByRole('img', { name: 'The board' }).boundingBox();
    expect(width / height).toBeCloseTo(15 / 25);
    expect((width * height) / (390 * 844)).toBeGreaterThan(0.55);

    await swipe(page, [200, 790], [200, 835]);
    await playTo(rootOf(page), 1);
    await swipe(page, [150, 20], [220, 20]);
    await playTo(rootOf(page), 2);
    await page.evaluate(() => {
      navigator.canShare = () => true;
      navigator.share = async ({ text, files }) => {
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        context.drawImage(await createImageBitmap(files[0]), 100, 400, 1, 1, 0, 0, 1, 1);
        window.shared = { text, ground: [...context.getImageData(0, 0, 1, 1).data] };
      };
    });
    await button(page, 'Pause').tap();
    await button(page, 'Share').tap();
    const { text, ground } = await (await page.waitForFunction(() => window.shared, null, { polling: 20 })).jsonValue();
    expect(text).toMatch(/I scored 0, as far as level 1 \(Breakfast\)\. Can you beat it\? http/);
    expect(ground[0]).toBeGreaterThan(120);
    const { segments } = await verifyReplay(text.split('/').at(-1));
    expect(segments.slice(0, 2).map(({ direction }) => direction)).toEqual(['up', 'right']);
  });

  test('nothing scrolls or is cut off, from 360 by 640 up and either way round', async ({ page }) => {
    const outOfSight = () =>
      [document.documentElement, ...document.querySelectorAll('.game-page :is(button, a, input, canvas, p, b, li)')]
        .filter((node) => node.checkVisibility() && !node.closest('.mg-pad'))
        .filter((node) => {
          const { left, top, right, bottom } = node.getBoundingClientRect();
          return left < -1 || top < -1 || right > innerWidth + 1 || bottom > innerHeight + 1;
        })
        .map((node) => node.outerHTML.slice(0, 80));

    async function expectAllToFit() {
      for (const [width, height] of [
        [360, 640],
        [640, 360],
        [768, 1024],
      ]) {
        await page.setViewportSize({ width, height });
        expect.soft(await page.evaluate(outOfSight), `${page.url()} at ${width} by ${height}`).toEqual([]);
      }
    }

    await open(page, `game/replay/${goldenLevels[0].code}`, 'playing');
    await expectAllToFit();
    await open(page, `game/replay/${goldenLevels[0].code}?race`, 'ready');
    await button(page, 'Direction pad').tap();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('p');
    await expectAllToFit();
    await page.goto('game/editor');
    await expect(page.getByRole('application')).toBeVisible();
    await expectAllToFit();
  });

  test('a finger paints where it goes on the turned board', async ({ page }) => {
    await page.goto('game/editor');
    const { x, y, width } = await page.getByRole('application').boundingBox();
    await swipe(page, [x + width - 5, y + 5], [x + width - 5, y + (3.5 * width) / 15]);
    await expect
      .poll(() =>
        page.evaluate(() => JSON.parse(localStorage['myriapod:game:draft:1:current'] ?? '{}').board?.slice(0, 6)),
      )
      .toBe('####..');
    // Chromium takes a tap that comes straight after a swipe as one that stops it.
    await button(page, 'Try it').dispatchEvent('click');
    await is(page, 'ready');
  });
});
