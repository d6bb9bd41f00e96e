import { album, expect, linked, test } from './fixtures.js';

const fullSizes = (blog) => [...new Set(blog.requests.filter((path) => /^\/img\/\w\.jpg/.test(path)))].sort();

test('fetches nothing before the first click, and then only the neighbours', async ({ blog, page, viewer }) => {
  await blog.visit(album('abcdefg'));
  await page.locator('#d').hover();
  expect(blog.requests.filter((path) => !path.includes('150x100')).sort()).toEqual([
    '/',
    '/lightbox.js',
    '/record.js',
    '/theme.css',
  ]);
  await viewer.open('#d', '/img/d.jpg');
  await expect.poll(() => fullSizes(blog)).toEqual(['/img/c.jpg', '/img/d.jpg', '/img/e.jpg']);
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => fullSizes(blog)).toEqual(['/img/c.jpg', '/img/d.jpg', '/img/e.jpg', '/img/f.jpg']);
});

test('the strip does not fetch the full files of lazy pictures', async ({ blog, viewer }) => {
  const lazy = [...'bcde'].map((name) => `<img data-src="/img/${name}.jpg" width="300" height="200">`);
  await blog.visit(`<img id="a" src="/img/a.jpg">${lazy.join('')}`);
  await viewer.open('#a', '/img/a.jpg');
  await expect(viewer.part('thumbnail')).toHaveCount(5);
  await expect.poll(() => fullSizes(blog)).toEqual(['/img/a.jpg', '/img/b.jpg']);
});

test('picks from srcset for the screen, and takes a larger file on zoom', async ({ blog, page, viewer }) => {
  await blog.visit(`<img id="a" sizes="300px" srcset="/img/a-300x200.jpg 300w, /img/a-1200x800.jpg 1200w,
    /img/a-2400x1600.jpg 2400w">`);
  await viewer.open('#a', '/img/a-1200x800.jpg');
  expect(blog.requests).not.toContain('/img/a-2400x1600.jpg');
  await page.keyboard.press('z');
  await viewer.shows('/img/a-2400x1600.jpg');
});

test('every shape fits the window undistorted, and a small picture is not blown up', async ({ blog, page, viewer }) => {
  blog.pages['/shape.svg'] = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 30"><circle r="9"/></svg>';
  const shapes = [
    ['/shape.svg', 4 / 3, 720],
    ['/img/turned-1500x1000.jpg', 2 / 3, 720],
    ['/img/panorama-4000x400.jpg', 10, 128],
    ['/img/tall-300x3000.jpg', 0.1, 3000],
    ['/img/small-320x240.jpg', 4 / 3, 240],
  ];
  await blog.visit(shapes.map(([path]) => `<a href="${path}"><img src="/img/a-150x150.jpg"></a>`).join(''));
  await page.locator('a').first().click();
  for (const [path, ratio, height] of shapes) {
    await viewer.shows(path);
    const box = await viewer.restingBox();
    expect(box.height, path).toBeCloseTo(height, 0);
    expect(box.width / box.height / ratio, path).toBeCloseTo(1, 1);
    await page.keyboard.press('ArrowRight');
  }
});

test('fits again when the window changes size', async ({ blog, page, viewer }) => {
  await blog.visit(album());
  await viewer.open('#a', '/img/a.jpg');
  await page.setViewportSize({ width: 600, height: 700 });
  await expect.poll(viewer.restingBox).toMatchObject({ x: 0, width: 600, height: 400 });
});

test("a file that fails gives way to the page's own, or else to a message", async ({ blog, page, viewer }) => {
  blog.missing = ['/img/a.jpg', '/img/b.jpg'];
  await blog.visit(`${linked('a', 'data-lightbox="x"')}<a href="/img/b.jpg" data-lightbox="x">B</a>`);
  await viewer.open('#a', '/img/a-150x100.jpg');
  await expect(viewer.part('original')).toHaveAttribute('href', /a-150x100/);
  await page.keyboard.press('ArrowRight');
  await expect(viewer.part('message').last()).toBeVisible();
  await expect(page.getByRole('status')).toContainText('This picture could not be loaded.');
  await viewer.close();
});

test('a file that never arrives is said to have failed, yet shows if it comes', async ({ blog, page, viewer }) => {
  blog.held = ['/img/a.jpg'];
  const head = `<script>const real = setTimeout; window.patience = [];
    setTimeout = (run, time) => (time === 10000 ? patience.push(run) : real(run, time))</script>`;
  await blog.visit('<a id="a" href="/img/a.jpg" rel="lightbox">A</a>', { head });
  await page.locator('#a').click();
  await expect(viewer.part('spinner')).toHaveClass('busy');
  await viewer.close();
  await page.locator('#a').click();
  await page.evaluate(() => window.patience.at(-1)());
  await expect(viewer.part('message')).toBeVisible();
  blog.release();
  await viewer.shows('/img/a.jpg');
  await expect(viewer.part('message')).toBeHidden();
});
