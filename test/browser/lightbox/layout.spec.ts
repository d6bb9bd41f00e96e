import sharp from 'sharp';
import { album, expect, linked, PHONE, test } from './fixtures.js';

const captioned = (file, words) =>
  `<figure><img id="a" src="/img/${file}.jpg"><figcaption>${words}</figcaption></figure>`;
const LONG = 'We walked on until the light went. '.repeat(16);

test.describe('in a window of 1,280 by 800', () => {
  test.use({ viewport: { width: 1280, height: 800 } });

  test('a photograph has nine tenths of the largest area that fits, whatever its caption', async ({
    blog,
    page,
    viewer,
  }) => {
    await blog.visit(captioned('a', LONG) + linked('b') + captioned('c-1080x720', 'Small').replace('id="a"', ''));
    await page.locator('#a').click();
    for (const [file, leastWidth] of [
      ['a', 1200 * Math.sqrt(0.9)],
      ['b', 1200 * Math.sqrt(0.9)],
      ['c-1080x720', 1080],
    ]) {
      await viewer.shows(`/img/${file}.jpg`);
      const picture = await viewer.restingBox();
      expect(picture.width).toBeGreaterThanOrEqual(leastWidth);
      expect((await viewer.part('caption').boundingBox()).y - picture.bottom).toBeCloseTo(7, 0);
      await page.keyboard.press('ArrowRight');
    }
  });

  test('a picture that the page enlarges is no smaller in the viewer', async ({ blog, viewer }) => {
    await blog.visit('<img id="a" src="/img/a-300x200.jpg" style="width: 600px; max-width: none">');
    await viewer.open('#a', '/img/a-300x200.jpg');
    expect((await viewer.restingBox()).width).toBe(600);
  });

  test('a tall picture is read from the top, and the wheel and the keys scroll it', async ({ blog, page, viewer }) => {
    await blog.visit(`<a id="a" href="/img/a-800x8000.jpg"><img src="/img/a-150x150.jpg"></a>${linked('b')}`);
    await viewer.open('#a', '/img/a-800x8000.jpg');
    const top = await viewer.restingBox();
    expect([top.width, top.y].map(Math.round)).toEqual([800, 56]);
    await page.mouse.move(640, 400);
    await page.mouse.wheel(0, 300);
    await expect.poll(async () => (await viewer.restingBox()).y).toBeLessThan(-100);
    const scrolled = await viewer.restingBox();
    await page.keyboard.press('ArrowDown');
    expect(await viewer.restingBox()).toMatchObject({ width: top.width, y: expect.closeTo(scrolled.y - 120, 0) });
    await page.keyboard.press('ArrowRight');
    await viewer.shows('/img/b.jpg');
  });
});

test('a transparent picture has the background that it has on the page', async ({ blog, page, viewer }) => {
  blog.pages['/lines.svg'] = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 20"><path d="M0 0h30v2z"/></svg>';
  const picture = '<img src="/lines.svg" width="200">';
  await blog.visit(`${picture}<div style="background: #024"><p style="background: #fff0">${picture}</p></div>`);
  await page.locator('img').first().click();
  for (const colour of [
    [255, 255, 255],
    [0, 34, 68],
  ]) {
    await viewer.restingBox();
    await expect
      .poll(async () => {
        const shot = await page.screenshot({ clip: { x: 640, y: 400, width: 1, height: 1 } });
        return [...(await sharp(shot).removeAlpha().raw().toBuffer())];
      })
      .toEqual(colour);
    await page.keyboard.press('ArrowRight');
  }
});

test('the controls fade when idle, but not under focus, and the caption stays', async ({ blog, page, viewer }) => {
  const head = `<script>const real = setTimeout; setTimeout = (run, time) => (time === 3000 ? void (window.idle = run) : real(run, time))</script>`;
  await blog.visit(album(), { head });
  await viewer.open('#a', '/img/a.jpg');
  await viewer.part('next').click();
  await page.mouse.move(640, 400);
  await page.evaluate('idle()');
  await expect(viewer.part('toolbar')).toHaveCSS('opacity', '0');
  await expect(viewer.part('caption').locator('..')).toHaveCSS('opacity', '1');
  await page.mouse.move(650, 410);
  await expect(viewer.part('toolbar')).toHaveCSS('opacity', '1');
  await page.keyboard.press('Tab');
  await page.evaluate('idle()');
  expect(
    await viewer.part('toolbar').evaluate((bar) => [bar.getAnimations().length, getComputedStyle(bar).opacity]),
  ).toEqual([0, '1']);
});

test.describe('on a phone', { tag: '@chromium' }, () => {
  test.use(PHONE);

  test('four buttons show, and the tools are in a menu', async ({ blog, page, viewer }) => {
    await blog.visit(album());
    await page.locator('#b').tap();
    await expect(viewer.part('button').filter({ visible: true })).toHaveCount(4);
    await expect(viewer.part('thumbnails')).toBeHidden();
    await viewer.part('more').tap();
    await viewer.part('zoom').tap();
    await expect(viewer.part('zoom')).toHaveAttribute('aria-pressed', 'true');
    await expect(viewer.part('tools')).toBeHidden();
  });

  test('a long caption never covers the picture: it is folded, and unfolds', async ({ blog, page, viewer }) => {
    await blog.visit(captioned('a-1000x1500', LONG));
    await page.locator('#a').tap();
    const heights = [];
    for (const isUnfolded of [false, true]) {
      await expect(viewer.part('unfold')).toHaveAttribute('aria-expanded', `${isUnfolded}`);
      const picture = await viewer.restingBox();
      const caption = await viewer.part('caption').boundingBox();
      expect(caption.y).toBeGreaterThanOrEqual(picture.bottom);
      expect(caption.y + caption.height).toBeLessThanOrEqual(PHONE.viewport.height);
      heights.push(caption.height);
      await viewer.part('unfold').tap();
    }
    expect(heights[1]).toBeGreaterThan(heights[0] * 2);
  });
});
