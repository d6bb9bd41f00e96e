import { expect, linked, pageOf, scriptTag, test } from './fixtures.js';

const TRIP = `<div id="trip"><a><img src="/img/a.jpg" alt="The harbour"></a><a name="b"><img src="/img/b.jpg" alt=" "></a>
  <a href="/elsewhere"><img src="/img/c.jpg" alt="Linked"></a><a>Text</a></div><a><img src="/img/d.jpg"></a>`;

const linksOn = (page) =>
  page
    .locator('body > a, #trip a')
    .evaluateAll((links) => links.map((link) => [link.pathname, link.getAttribute('title'), link.rel]));

test('lightboxThis makes links from <body onload>, which open together', async ({ blog, page, viewer }) => {
  blog.pages['/'] = pageOf(TRIP).replace('<body>', `<body onload="lightboxThis('trip', true)">`);
  await page.goto(blog.url);
  expect(await linksOn(page)).toEqual([
    ['/img/a.jpg', 'The harbour', 'lightbox[trip]'],
    ['/img/b.jpg', '', 'lightbox[trip]'],
    ['/elsewhere', null, ''],
    ['', null, ''],
    ['', null, ''],
  ]);
  await expect(page.locator('#trip img[tabindex]')).toHaveCount(0);
  await viewer.open('img >> nth=0', '/img/a.jpg');
  await viewer.part('next').click();
  expect(await viewer.events()).toMatchObject([{ caption: 'The harbour', count: 2 }, { caption: '' }]);
  await expect(viewer.part('caption')).toBeHidden();
});

test('without a group each opens alone, and an unknown id is named', async ({ blog, page, viewer }) => {
  await blog.visit(TRIP);
  await page.evaluate("lightboxThis('trip')");
  expect((await linksOn(page))[0]).toEqual(['/img/a.jpg', 'The harbour', 'lightbox']);
  await viewer.open('img >> nth=0', '/img/a.jpg');
  expect(await viewer.last()).toMatchObject({ count: 1 });
  await expect(viewer.part('next')).toBeHidden();
  await expect(page.evaluate("lightboxThis('trap')")).rejects.toThrow('no element has the id "trap"');
});

test("Lightbox2's options and methods work", async ({ blog, page, viewer }) => {
  await blog.visit(
    `<div id="lightbox"></div>${linked('a', 'rel="lightbox[x]" data-alt="Told"')}${linked('b', 'rel="lightbox[x]"')}`,
  );
  await page.evaluate(() => {
    window.lightbox.option({ albumLabel: 'Bild %1 von %2', wrapAround: true, positionFromTop: 9, maxWidth: 800 });
    window.lightbox.start([document.querySelector('#a')]);
  });
  await expect(viewer.image).toHaveAttribute('alt', 'Told');
  await page.evaluate('lightbox.prev()');
  await expect(viewer.part('counter')).toHaveText('Bild 2 von 2');

  const durations = await page.evaluate(() => {
    window.lightbox.option({ showImageNumberLabel: false, fadeDuration: 7000, imageFadeDuration: 8000 });
    window.lightbox.open([{ link: '/img/x.jpg', title: 'Ex' }, '/img/y.jpg']);
    const { shadowRoot } = document.querySelector('myriapod-lightbox');
    return shadowRoot
      .querySelector('[part=backdrop]')
      .getAnimations()
      .map(({ effect }) => effect.getTiming().duration);
  });
  expect(durations).toEqual([7000]);
  await viewer.shows('/img/x.jpg');
  expect(await viewer.image.evaluate((image) => image.getAnimations()[0].effect.getTiming().duration)).toBe(8000);
  await expect(viewer.part('caption')).toHaveText('Ex');
  await expect(viewer.part('counter')).toBeHidden();

  await page.evaluate('lightbox.option({ resizeDuration: 6e6, fadeDuration: 0 }); lightbox.next()');
  await viewer.shows('/img/y.jpg');
  expect((await viewer.image.boundingBox()).x).toBeGreaterThan(1000);
  await page.evaluate('lightbox.close()');
  await viewer.isClosed();
});

for (const order of ['before', 'after']) {
  test(`where Lightbox2 loads ${order} it, lightboxThis feeds that, and one viewer opens`, async ({
    blog,
    page,
    viewer,
  }) => {
    const tags = ['<script src="/lightbox2.js"></script>', scriptTag().replace('defer', '')];
    const head = '<link rel="stylesheet" href="/lightbox2.css">';
    await blog.visit(TRIP, { head, script: (order === 'before' ? tags : tags.reverse()).join('') });
    await page.locator('#lightboxOverlay').waitFor({ state: 'attached' });
    await page.evaluate("lightboxThis('trip', true)");
    await page.locator('img').first().click();
    await expect(page.locator('.lb-image')).toHaveAttribute('src', /a\.jpg/);
    expect(await page.evaluate('lightbox.album.length')).toBe(2);
    expect(await viewer.events()).toEqual([]);
  });
}
