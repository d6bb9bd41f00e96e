import { useFingers } from './fingers.js';
import { album, expect, PHONE, scriptTag, test } from './fixtures.js';

test.describe('by touch', { tag: '@chromium' }, () => {
  test.use(PHONE);

  async function start({ blog, page, viewer }, options) {
    await blog.visit(`${album()}<div style="height: 3000px"></div>`, options);
    await page.locator('#b').tap();
    await viewer.shows('/img/b.jpg');
    return { fingers: await useFingers(page), fitted: await viewer.restingBox() };
  }

  test('a swipe follows the finger, and turns the page if long or quick', async ({ blog, page, viewer }) => {
    const { fingers, fitted } = await start({ blog, page, viewer });
    await fingers.down([300, 360]);
    await fingers.move(400, [240, 360]);
    expect((await viewer.restingBox()).x).toBeCloseTo(-60, 0);
    await fingers.up(200);
    expect(await viewer.restingBox()).toEqual(fitted);

    await fingers.drag(40, [300, 360], [240, 360]);
    await viewer.shows('/img/c.jpg');
    await viewer.restingBox();
    await fingers.down([40, 360]);
    await fingers.move(2000, [300, 360]);
    await fingers.up(200);
    await viewer.shows('/img/b.jpg');
    expect(await viewer.restingBox()).toEqual(fitted);
  });

  test('the last picture resists a swipe and springs back', async ({ blog, page, viewer }) => {
    const { fingers, fitted } = await start({ blog, page, viewer });
    await viewer.part('next').tap();
    await viewer.restingBox();
    await fingers.down([350, 360]);
    await fingers.move(100, [50, 360]);
    const { x } = await viewer.restingBox();
    expect(x).toBeLessThan(-30);
    expect(x).toBeGreaterThan(-150);
    await fingers.up();
    expect(await viewer.restingBox()).toEqual(fitted);
    expect(await viewer.last()).toMatchObject({ index: 2 });
  });

  test('swipes are mirrored on a right-to-left page', async ({ blog, page, viewer }) => {
    const { fingers } = await start({ blog, page, viewer }, { root: 'dir="rtl"' });
    await fingers.drag(100, [60, 360], [330, 360]);
    await viewer.shows('/img/c.jpg');
  });

  test('dragging down reveals the page, and closes if far enough', async ({ blog, page, viewer }) => {
    // With no time for gliding, as under reduced motion, a picture that is put back too early cannot close.
    const { fingers, fitted } = await start({ blog, page, viewer }, { script: scriptTag('data-move-duration="0"') });
    await fingers.down([200, 360]);
    await fingers.move(400, [200, 440]);
    expect((await viewer.restingBox()).y).toBeGreaterThan(fitted.y + 50);
    await expect(viewer.part('backdrop')).toHaveCSS('opacity', /^0\.\d/);
    await fingers.up(200);
    expect(await viewer.restingBox()).toEqual(fitted);
    await expect(viewer.part('backdrop')).toHaveCSS('opacity', '1');

    await fingers.drag(800, [200, 360], [200, 600]);
    await viewer.isClosed();
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  test('a pinch zooms between the fingers, and pinching a fitted picture shut closes', async ({
    blog,
    page,
    viewer,
  }) => {
    const { fingers, fitted } = await start({ blog, page, viewer });
    await fingers.down([100, 358], [160, 358]);
    await fingers.move(200, [40, 358], [220, 358]);
    await fingers.up(200);
    const zoomed = await viewer.restingBox();
    expect(zoomed.width).toBeCloseTo(fitted.width * 3, 0);
    expect((130 - zoomed.x) / zoomed.width).toBeCloseTo(130 / fitted.width, 2);
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1);

    for (const isOpen of [true, false]) {
      await fingers.down([40, 358], [340, 358]);
      await fingers.move(200, [170, 358], [210, 358]);
      await fingers.up();
      if (isOpen) expect(await viewer.restingBox()).toEqual(fitted);
    }
    await viewer.isClosed();
  });

  test('a double tap zooms about the finger, and a single one hides the controls', async ({ blog, page, viewer }) => {
    const { fingers, fitted } = await start({ blog, page, viewer });
    await fingers.doubleTap([100, 358]);
    const zoomed = await viewer.restingBox();
    expect(zoomed.width).toBeCloseTo(fitted.width * 2.5, 0);
    expect((100 - zoomed.x) / zoomed.width).toBeCloseTo(100 / fitted.width, 2);
    await fingers.doubleTap([100, 358]);
    expect(await viewer.restingBox()).toEqual(fitted);
    await expect(viewer.part('toolbar')).toHaveCSS('opacity', '1');
    await fingers.down([100, 358]);
    await fingers.up(30);
    await expect(viewer.part('toolbar')).toHaveCSS('opacity', '0');
  });

  test('panning has momentum and soft edges, and gives way to a swipe at the edge', async ({ blog, page, viewer }) => {
    const { fingers } = await start({ blog, page, viewer });
    await fingers.doubleTap([195, 358]);
    const zoomed = await viewer.restingBox();
    await fingers.drag(80, [220, 358], [160, 358]);
    expect((await viewer.restingBox()).x).toBeLessThan(zoomed.x - 150);

    for (let turn = 0; turn < 2; turn++) {
      await fingers.down([10, 358]);
      await fingers.move(400, [380, 358]);
      if (turn) {
        const { x } = await viewer.restingBox();
        expect(x).toBeGreaterThan(20);
        expect(x).toBeLessThan(120);
      }
      await fingers.up(200);
      await viewer.restingBox();
    }
    expect((await viewer.restingBox()).x).toBeCloseTo(0, 0);
    expect(await viewer.events()).toHaveLength(1);
    await fingers.drag(100, [40, 358], [340, 358]);
    await viewer.shows('/img/a.jpg');
  });
});
