import { album, expect, test } from './fixtures.js';

/** Which spot of the picture lies under a point, as shares of its width and height. */
const spotAt = ({ x, y }, box) => [(x - box.x) / box.width, (y - box.y) / box.height].map((share) => share.toFixed(2));
const POINT = { x: 700, y: 280 };

test.beforeEach(async ({ blog, viewer }) => {
  await blog.visit(album());
  await viewer.open('#b', '/img/b.jpg');
});

test('the wheel, the keys and a click zoom about the pointer', async ({ page, viewer }) => {
  const fitted = await viewer.restingBox();
  await page.mouse.move(POINT.x, POINT.y);
  const ways = [
    () => page.mouse.wheel(0, -300),
    () => page.keyboard.press('+').then(() => page.keyboard.press('+')),
    () => page.keyboard.press('z'),
    () => page.mouse.click(POINT.x, POINT.y),
  ];
  for (const zoomIn of ways) {
    await zoomIn();
    await expect(viewer.part('zoom')).toHaveAttribute('aria-pressed', 'true');
    const zoomed = await viewer.restingBox();
    expect(zoomed.width).toBeGreaterThan(fitted.width * 1.5);
    expect(spotAt(POINT, zoomed)).toEqual(spotAt(POINT, fitted));
    await page.keyboard.press('0');
    expect(await viewer.restingBox()).toEqual(fitted);
  }
});

test('zoom has limits, and arrows and the mouse pan up to the edges', async ({ page, viewer }) => {
  const fitted = await viewer.restingBox();
  await page.keyboard.press('-');
  expect(await viewer.restingBox()).toEqual(fitted);
  for (let step = 0; step < 6; step++) await page.keyboard.press('+');
  const zoomed = await viewer.restingBox();
  expect(zoomed.width).toBeCloseTo(fitted.width * 4, 0);
  await page.keyboard.press('ArrowRight');
  expect((await viewer.restingBox()).x).toBeCloseTo(zoomed.x - 120, 0);

  await page.mouse.move(100, 100);
  await page.mouse.down();
  await page.mouse.move(120, 120);
  await page.mouse.move(1270, 715);
  await page.mouse.move(1275, 719);
  await page.mouse.up();
  // Enough to reach the corner even if the drag ended with no momentum.
  for (let step = 0; step < 4; step++) for (const key of ['ArrowUp', 'ArrowLeft']) await page.keyboard.press(key);
  expect(await viewer.restingBox()).toMatchObject({ x: 0, y: 0 });
  expect(await viewer.events()).toHaveLength(1);
});

test('a click beside the picture closes', async ({ page, viewer }) => {
  await page.mouse.click(100, 150);
  await viewer.isClosed();
});

// Firefox's driver sends a double click as two single ones.
test('the second half of a double click does not undo the first', { tag: '@chromium' }, async ({ page, viewer }) => {
  await viewer.close();
  await page.locator('#a').dblclick();
  await viewer.shows('/img/a.jpg');
  const fitted = await viewer.restingBox();
  await expect(viewer.part('zoom')).toHaveAttribute('aria-pressed', 'false');
  await page.mouse.dblclick(POINT.x, POINT.y);
  expect((await viewer.restingBox()).width).toBeCloseTo(fitted.width * 2.5, 0);
});
