import { expect, pageOf, test } from './fixtures.js';

/** An app with albums whose pictures have routes, and posts with plain pictures. `gate` holds the albums' loader. */
const appWith = (options, history = 'browserHistory') => `
  import { createRouter, ${history} } from '/esm/index.js';
  import { createLightbox } from '/esm/lightbox.js';
  const router = (window.router = createRouter({ outlet: document.querySelector('main'), history: ${history}() }));
  window.runs = 0;
  const view = (html) => ({ mount(outlet) { runs++; outlet.innerHTML = '<div style="height: 1500px"></div>' + html; } });
  const photo = (name) => '<a class="photo" id="' + name + '" href="' + router.history.href('/gallery/dunes/' + name) +
    '"><img src="/img/' + name + '.jpg"></a>';
  const album = view(['a', 'b', 'c'].map(photo).join(''));
  router.get('/gallery/{album}[/{photo}]', { load: () => window.gate }, () => album);
  router.get('/post', () => view('<figure><a id="a" href="/img/a.jpg"><img src="/img/a-150x100.jpg"></a>' +
    '<figcaption><a href="/about">About</a></figcaption></figure><img id="b" src="/img/b.jpg">'));
  router.get('/about', () => 'About us');
  createLightbox({ openDuration: 20, moveDuration: 20, ${options} });
  router.start();`;

async function visitApp({ blog, page }, path, source) {
  blog.pages['/app.js'] = source;
  const html = pageOf('<main></main>', { script: '<script type="module" src="/app.js"></script>' });
  for (const known of ['/', '/post', '/gallery/dunes', '/gallery/dunes/b', '/gallery/dunes/c'])
    blog.pages[known] = html;
  await page.goto(blog.url + path);
}

const ROUTED = "router, routedLinks: 'a.photo'";
const state = (page) => page.evaluate(() => ({ runs: window.runs, scrollY, entries: history.length }));
const isAt = (page, path) =>
  page.waitForFunction((path) => !window.router.pending && window.router.current.url.pathname === path, path);

for (const [history, prefix] of [
  ['browserHistory', ''],
  ['hashHistory', '/#'],
]) {
  test(`with ${history}, a picture's route follows the viewer, over an album that stays`, async ({
    blog,
    page,
    viewer,
  }) => {
    await visitApp({ blog, page }, `${prefix}/gallery/dunes`, appWith(ROUTED, history));
    await page.locator('#a').scrollIntoViewIfNeeded();
    const before = await state(page);
    await viewer.open('#a', '/img/a.jpg');
    await page.keyboard.press('End');
    await blog.isAt(`${prefix}/gallery/dunes/c`);
    await page.evaluate(() => window.history.back());
    await viewer.isClosed();
    await isAt(page, '/gallery/dunes');
    await page.evaluate(() => window.history.forward());
    await viewer.shows('/img/c.jpg');
    await viewer.close();
    await isAt(page, '/gallery/dunes');
    expect(await state(page)).toEqual({ ...before, entries: before.entries + 1 });
    await expect(page.locator('#c')).toBeFocused();
  });
}

test("a picture's address opens it, after a reload too, and Back leads to its album", async ({
  blog,
  page,
  viewer,
}) => {
  await visitApp({ blog, page }, '/gallery/dunes/b', appWith(ROUTED));
  await viewer.shows('/img/b.jpg');
  await page.keyboard.press('ArrowRight');
  await isAt(page, '/gallery/dunes/c');
  await page.reload();
  await viewer.shows('/img/c.jpg');
  await page.evaluate(() => history.back());
  await blog.isAt('/gallery/dunes');
  await viewer.isClosed();
  await page.evaluate(() => window.router.navigate('/gallery/dunes/a'));
  await viewer.shows('/img/a.jpg');
  await page.evaluate(() => window.router.navigate('/gallery/dunes'));
  await viewer.isClosed();
});

test('a slow loader delays neither opening nor closing, and leaves no stray entry', async ({ blog, page, viewer }) => {
  await visitApp({ blog, page }, '/gallery/dunes', appWith(ROUTED));
  await page.locator('#a').waitFor();
  const { entries } = await state(page);
  await page.evaluate('window.gate = new Promise((resolve) => { window.release = resolve }); 0');
  await viewer.open('#a', '/img/a.jpg');
  await page.keyboard.press('ArrowRight');
  await viewer.close();
  await page.evaluate('release()');
  await isAt(page, '/gallery/dunes');
  expect(await state(page)).toMatchObject({ entries });
  expect(await viewer.last()).toMatchObject({ type: 'close' });
});

for (const [name, options] of [
  ['is given', 'router'],
  ['is not given', ''],
]) {
  test(`where the router ${name}, plain pictures open, and Back or leaving closes`, async ({ blog, page, viewer }) => {
    await visitApp({ blog, page }, '/gallery/dunes', appWith(options));
    await page.locator('#c').waitFor();
    await page.evaluate(() => window.router.navigate('/post'));
    await expect(page.locator('#b')).toHaveAttribute('tabindex', '0');
    await page.locator('#a').scrollIntoViewIfNeeded();
    const before = await state(page);
    await viewer.open('#a', '/img/a.jpg');
    expect(await page.evaluate('location.href')).toContain('/post#lightbox/v1/');
    await page.evaluate(() => history.back());
    await viewer.isClosed();
    expect(await state(page)).toEqual({ ...before, entries: before.entries + 1 });
    await expect(page.locator('#a')).toBeFocused();

    await viewer.open('#a', '/img/a.jpg');
    await viewer.part('caption').getByRole('link').click();
    await viewer.isClosed();
    await expect(page.locator('main')).toHaveText('About us');
    await blog.isAt('/about');
    await page.evaluate(() => history.back());
    await viewer.shows('/img/a.jpg');
    await viewer.close();
    await blog.isAt('/post');
  });
}

test("a Myriapod router that is not given is not taken for another's on its first page", async ({
  blog,
  page,
  viewer,
}) => {
  await visitApp({ blog, page }, '/post', appWith(''));
  await viewer.open('#a', '/img/a.jpg');
  expect(await page.evaluate('location.href')).toContain('/post#lightbox/v1/');
  await page.evaluate(() => history.back());
  await viewer.isClosed();
  await blog.isAt('/post');
});
