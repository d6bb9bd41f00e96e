import { expect, linked, test } from './fixtures.js';

const image = (name, attributes = '') => `<img src="/img/${name}.jpg" alt="${name}" ${attributes}>`;

/** The captions of the album that an element opens. */
const albumOf = (page, selector) =>
  page.evaluate((selector) => {
    window.events.length = 0;
    window.lightbox.open(document.querySelector(selector));
    for (let step = window.events.at(-1).count; step > 1; step--) window.lightbox.next();
    return window.events.filter(({ type }) => type !== 'close').map(({ caption }) => caption);
  }, selector);

test("what the reader cannot see is skipped, but for a carousel's slides", async ({ blog, page }) => {
  await blog.visit(`<article>${image('a')}
    <details><summary>More</summary>${image('b')}${linked('c')}</details>
    <div role="tabpanel" hidden>${linked('d')}</div><section hidden><h2>Tab</h2>${linked('e')}</section>
    ${image('f', 'style="visibility: hidden"')}${linked('g', 'style="display: none"')}<dialog>${linked('h')}</dialog>
    <div class="carousel">${image('i')}<div hidden>Slide ${image('j')}</div></div></article>`);
  expect(await albumOf(page, '[alt=a]')).toEqual(['a']);
  expect(await albumOf(page, '[alt=i]')).toEqual(['i', 'j']);
  await page.evaluate("document.querySelector('details').open = true");
  expect(await albumOf(page, '[alt=a]')).toEqual(['a', 'b', 'Picture c']);
});

test('formulas, badges, map tiles and the thumbnails of a slider are no pictures', async ({ blog, page }) => {
  await blog.visit(`${image('a')}${image('z-84x17')}${image('z-168x34', 'height="17" style="height: 17px"')}
    ${image('z-300x60', 'class="latex"')}<div class="leaflet-container">${image('z')}</div>
    <img src="/img/p-4000x400.jpg" alt="Panorama">
    <div class="woocommerce-product-gallery">${linked('b')}<ol class="flex-control-thumbs"><li>${image('z')}</ol></div>`);
  expect(await albumOf(page, '[alt=a]')).toEqual(['a', 'Panorama']);
  expect(await albumOf(page, '#b')).toEqual(['Picture b']);
});

test("file names and what the page hides are no caption, and NextGEN's is its link's", async ({ blog, page }) => {
  await blog.visit(`<style>.sr { position: absolute; width: 1px; overflow: hidden }</style>
    <img id="a" src="/img/a.jpg" alt="_images/a.jpg"><img src="/img/b.jpg" title="IMG_0042" alt="Boats">
    <figure>${image('c')}<figcaption>Seen<span hidden>1</span><a href="#c" style="visibility: hidden">¶</a><i class="sr">2</i></figcaption></figure>
    <figure>${image('d')}<figcaption style="visibility: hidden">On <em>hover</em></figcaption></figure>
    <div class="ngg-gallery-thumbnail"><a href="/img/e.jpg" title="The quay">${image('e', 'title="quay"')}</a></div>`);
  expect(await albumOf(page, '#a')).toEqual(['', 'Boats', 'Seen', 'On hover', 'The quay']);
});

test("under pretty permalinks a block gallery's attachment pages open, and its other links do not", async ({
  blog,
  page,
}) => {
  const tile = (href, name, attributes = '') =>
    `<figure><a href="${href}">${image(name, `class="wp-image-1" ${attributes}`)}</a></figure>`;
  await blog.visit(`<figure class="wp-block-gallery">${tile('/2024/other/a-2/', 'a')}${tile('/trip/sunset/', 'b')}
    ${tile('/x/', 'c', `data-link="${blog.url}/x"`)}${tile('/shop/', 'd')}${tile('http://elsewhere.test/e/', 'e')}
    ${tile('/trip/map/', 'f', `data-lightbox-page="${blog.url}/trip/f/"`)}</figure>`);
  await page.evaluate("history.replaceState(null, '', '/trip/')");
  expect(await albumOf(page, '[alt=a]')).toEqual(['a', 'b', 'c']);
});

test("a srcset whose file is a macOS screenshot's leads to the large file", async ({ blog, viewer }) => {
  const name = (size) => `/img/Shot%209.41\u202fPM-${size}.jpg`;
  await blog.visit(`<img id="a" sizes="300px" srcset="${name('300x200')} 300w, ${name('1500x1000')} 1500w">`);
  await viewer.open('#a', decodeURI(name('1500x1000')));
});
