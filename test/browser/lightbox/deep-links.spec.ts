import { album, expect, linked, pageOf, test } from './fixtures.js';

const post = (title, body) => `<article><h2>${title}</h2>${body}</article>`;
const picture = (name, alt) => `<img src="/img/${name}.jpg" alt="${alt}">`;
const entries = (page) => page.evaluate(() => history.length);
const back = (page) => page.evaluate(() => history.back());

test('an opening adds one entry, which Back closes and Forward opens', async ({ blog, page, viewer }) => {
  await blog.visit(album());
  const before = await entries(page);
  await viewer.open('#a', '/img/a.jpg');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  expect(await entries(page)).toBe(before + 1);
  await back(page);
  await viewer.isClosed();
  await blog.isAt('/');
  await page.evaluate(() => history.forward());
  await viewer.shows('/img/c.jpg');
  await viewer.close();
  await blog.isAt('/');
  await viewer.open('#b', '/img/b.jpg');
  expect(await entries(page)).toBe(before + 1);
});

test('a reload opens the same picture and adds no entry', async ({ blog, page, viewer }) => {
  await blog.visit(album());
  await viewer.open('#a', '/img/a.jpg');
  await page.keyboard.press('ArrowRight');
  const before = await entries(page);
  await page.reload();
  await viewer.shows('/img/b.jpg');
  expect(await entries(page)).toBe(before);
  await back(page);
  await viewer.isClosed();
  await blog.isAt('/');
});

test('a shared link outlives a newer post with the same file, and Back stays on the page', async ({
  blog,
  page,
  viewer,
}) => {
  const old = post('Old', picture('a', 'First') + picture('b', 'Between') + picture('a', 'Second'));
  await blog.visit(old);
  const links = {};
  for (const alt of ['First', 'Second']) {
    await viewer.open(`[alt=${alt}]`, '/img/a.jpg');
    links[alt] = await page.evaluate(() => location.href);
    await viewer.close();
    await blog.isAt('/');
  }
  blog.pages['/'] = pageOf(
    post('New', picture('c', 'Other') + picture('a', 'Reused')) + old + post('Older', picture('a', 'Early')),
  );
  for (const [alt, link] of Object.entries(links)) {
    await page.goto('about:blank');
    await page.goto(link);
    await expect(viewer.part('caption')).toHaveText(alt);
    await back(page);
    await viewer.isClosed();
    await blog.isAt('/');
  }
});

test('copies of a file get their own links, however the page spells its address', async ({ blog, page, viewer }) => {
  const spellings = ['/img/a.jpg', 'img/a.jpg?v=2', `${blog.url}/img/a.jpg`, '/img/aé.jpg', '/img/a%C3%A9.jpg'];
  await blog.visit(spellings.map((src) => `<img src="${src}">`).join(''));
  const copies = await page.evaluate(() =>
    [...document.images].map((image) => {
      window.lightbox.open(image);
      return location.hash.split('/')[3] ?? '1';
    }),
  );
  expect(copies).toEqual(['3', '2', '1', '2', '1']);
  await viewer.close();
});

// Readers hold links like these. If this fails, their links have broken: never change what it expects.
test('links of version 1 open for ever', async ({ blog, page, viewer }) => {
  const body = `${post('Über Tromsø', `${linked('a')}${picture('b', 'Upper')}${picture('b', 'Lower')}`)}
    <img src="/img/c?id=7" alt="No post">`;
  await blog.visit(body);
  const links = {
    '#lightbox/v1/sxf5y4/in-16hwkil': 'Picture a',
    '#lightbox/v1/14p8wj5/in-16hwkil/2': 'Upper',
    '#lightbox/v1/14p8wj5/in-16hwkil': 'Lower',
    '#lightbox/v1/1k23hph': 'No post',
  };
  for (const [link, caption] of Object.entries(links)) {
    await page.evaluate((link) => location.assign(link), link);
    await expect(viewer.part('caption')).toHaveText(caption);
    expect(await page.evaluate(() => location.hash)).toBe(link);
  }
  await viewer.close();
  await blog.isAt('/');
});

test('a link waits for a picture that comes late, and a dead one does no harm', async ({ blog, page, viewer }) => {
  await blog.visit(linked('b'), { fragment: '#lightbox/v1/sxf5y4' });
  expect(await viewer.events()).toEqual([]);
  await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), linked('a'));
  await viewer.shows('/img/a.jpg');
  await viewer.close();
  await blog.isAt('/');
  for (const hash of [
    '#lightbox/v1/gone',
    '#lightbox/v2/sxf5y4',
    '#lightbox/v1/%',
    `#lightbox/v1/${'a'.repeat(20_000)}`,
  ]) {
    await page.evaluate((hash) => location.assign(hash), hash);
    expect(await viewer.last()).toMatchObject({ type: 'close' });
    expect(await page.evaluate(() => location.hash)).toBe(hash);
  }
});

test("other fragments and another router's state are left alone", async ({ blog, page, viewer }) => {
  await blog.visit(album());
  const address = () => page.evaluate(() => [location.hash, history.state]);
  for (const hash of ['#comments', '#/posts/7']) {
    await page.evaluate((hash) => history.replaceState({ theirs: 7 }, '', hash), hash);
    await viewer.open('#a', '/img/a.jpg');
    if (hash === '#/posts/7') expect((await address())[0]).toBe(hash);
    await viewer.close();
    await expect.poll(address).toEqual([hash, { theirs: 7 }]);
  }
});

test('closing and opening in one go leaves one entry, and so does a rush of steps', async ({ blog, page, viewer }) => {
  await blog.visit(album());
  const before = await entries(page);
  await page.evaluate('lightbox.open(0); lightbox.close(); lightbox.open(2)');
  await blog.isAt('/#lightbox/v1/19ulj1e');
  await page.evaluate(() => {
    for (let step = 0; step < 251; step++) window.lightbox[step % 2 ? 'next' : 'prev']();
  });
  await viewer.shows('/img/b.jpg');
  expect(await entries(page)).toBe(before + 1);
  await viewer.close();
});

test('a link that comes while the page is still being parsed waits for all its pictures', async ({
  blog,
  page,
  viewer,
}) => {
  blog.pages['/slow.js'] = '0';
  blog.held = ['/slow.js'];
  const body = `${picture('a', 'A')}<script src="/slow.js"></script>${picture('b', 'B')}`;
  const visiting = blog.visit(body, {
    script: '<script src="/lightbox.js"></script>',
    fragment: '#lightbox/v1/sxf5y4',
  });
  await expect(page.locator('[alt=A]')).toHaveAttribute('tabindex', '0');
  blog.release();
  await visiting;
  await viewer.shows('/img/a.jpg');
  expect(await viewer.events()).toMatchObject([{ type: 'open', count: 2 }]);
});

test('two lightboxes on one page open one viewer between them', async ({ blog, page, viewer }) => {
  const head = `<script type="module">import { createLightbox } from '/esm/lightbox.js'; createLightbox()</script>`;
  await blog.visit(album(), { head });
  await viewer.open('#a', '/img/a.jpg');
  await viewer.restingBox();
  await page.keyboard.press('ArrowRight');
  await viewer.close();
  await blog.isAt('/');
  expect(await viewer.events()).toMatchObject([{ type: 'open' }, { type: 'change' }, { type: 'close' }]);
});
