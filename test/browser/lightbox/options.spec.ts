import { album, expect, linked, scriptTag, test } from './fixtures.js';

const POSTS = `<article id="new">${linked('a')}<div class="gallery">${linked('b')}${linked('c', 'class="ad"')}</div>
  <div class="row">${linked('d')}</div></article><article>${linked('e')}</article>`;

/** Runs a module with `createLightbox` in scope, in place of the classic script. */
const moduleTag = (code) =>
  `<script type="module">import { createLightbox } from '/esm/lightbox.js'; window.createLightbox = createLightbox; ${code}</script>`;

test('options set the scope and the grouping, and exclude pictures', async ({ blog, page }) => {
  await blog.visit(POSTS, { script: moduleTag('') });
  const countsWith = (options) =>
    page.evaluate((options) => {
      const lightbox = window.createLightbox({ ...options, deepLinks: false });
      addEventListener('click', (event) => event.preventDefault());
      const counts = [...document.querySelectorAll('a')].map((link) => {
        window.events.length = 0;
        link.click();
        return window.events.find(({ type }) => type === 'open')?.count ?? '-';
      });
      lightbox.destroy();
      return counts.join('');
    }, options);
  expect(await countsWith({})).toBe('22221');
  expect(await countsWith({ group: 'post' })).toBe('44441');
  expect(await countsWith({ group: 'page' })).toBe('55555');
  expect(await countsWith({ group: 'none' })).toBe('11111');
  expect(await countsWith({ gallery: '.row' })).toBe('12211');
  expect(await countsWith({ scope: '#new', group: 'page' })).toBe('4444-');
  expect(await countsWith({ exclude: '.ad, .row' })).toBe('11--1');
});

test("the tag's attributes are options, and translate the strings", async ({ blog, page, viewer }) => {
  const attributes = `data-loop data-thumbnails="false" data-deep-links="false" data-label-close="Fermer"
    data-label-counter="%1 sur %2"`;
  await blog.visit(album(), { script: scriptTag(attributes) });
  await viewer.open('#a', '/img/a.jpg');
  await page.keyboard.press('ArrowLeft');
  await expect(viewer.part('counter')).toHaveText('3 sur 3');
  await expect(viewer.part('thumbnails')).toHaveCount(0);
  await blog.isAt('/');
  await page.getByRole('button', { name: 'Fermer' }).click();
  await viewer.isClosed();
});

test('a wrong option is named in the console, and the rest works', async ({ blog, page, viewer }) => {
  const head = '<script>window.warnings = []; console.warn = (text) => warnings.push(text)</script>';
  const attributes = `data-scoop="main" data-exclude="a[" data-group="galery" data-loop="maybe" data-label-shut="x"
    data-slideshow-interval="4s" data-cfasync="false" data-wp-strategy="defer"`;
  await blog.visit(album(), { head, script: scriptTag(attributes) });
  const warnings = await page.evaluate(() => window.warnings);
  const named = warnings.map((text) => /"(.*?)"/.exec(text)[1]);
  expect(named.sort()).toEqual(['exclude', 'group', 'labels.shut', 'loop', 'scoop', 'slideshowInterval']);
  await viewer.open('#a', '/img/a.jpg');
});

test('an instance opens, moves, closes and is destroyed', async ({ blog, page, viewer }) => {
  const script = moduleTag('window.box = createLightbox({ openDuration: 0 })');
  await blog.visit(`<main>${linked('a')}<img id="b" src="/img/b.jpg" alt="B">${linked('c')}</main>`, { script });
  const steps = [
    ['box.open()', '/img/a.jpg'],
    ['box.next(); box.next(); box.previous()', '/img/b.jpg'],
    ['box.close(); box.open(2)', '/img/c.jpg'],
    ['box.open(document.querySelector("#a img"))', '/img/a.jpg'],
    ['box.open(document.querySelector("main"), 1)', '/img/b.jpg'],
    ['box.open("/img/x.jpg")', '/img/x.jpg'],
    ['box.open(["/img/x.jpg", { src: "/img/y.jpg", caption: "Why" }], 1)', '/img/y.jpg'],
  ];
  for (const [code, path] of steps) {
    await page.evaluate(code);
    await viewer.shows(path);
  }
  await expect(viewer.part('caption')).toHaveText('Why');
  await expect(page.evaluate('box.open(3)')).rejects.toThrow('found no picture for 3');
  await expect(page.evaluate('box.open([])')).rejects.toThrow('no picture 0 of 0');

  await page.evaluate('box.destroy()');
  await viewer.isClosed();
  await blog.isAt('/');
  expect(await page.locator('#b').evaluate((image) => image.outerHTML)).toBe('<img id="b" src="/img/b.jpg" alt="B">');
  await page.locator('#b').click();
  expect(await viewer.last()).toMatchObject({ type: 'close' });
});
