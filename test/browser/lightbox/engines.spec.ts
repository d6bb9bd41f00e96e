import { expect, linked, test } from './fixtures.js';

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';
const srcset = (name, ...sizes) => sizes.map((size) => `/img/${name}-${size}.jpg ${size.split('x')[0]}w`).join(', ');

/** Each case's `opens` gives, for the element with that id: the file shown, the caption, and "place/count". */
const ENGINES = {
  'WordPress blocks': {
    html: `<article>
      <figure class="wp-block-image"><a href="/img/a.jpg"><img id="link" class="wp-image-1" src="/img/a-300x200.jpg"
        srcset="${srcset('a', '300x200', '1024x683')}" alt="Alt"></a><figcaption>Linked</figcaption></figure>
      <figure class="wp-block-image"><img id="plain" class="wp-image-2" src="/img/b-300x200.jpg" sizes="300px"
        srcset="${srcset('b', '2048x1365', '300x200', '1024x683')}" alt="Plain"></figure>
      <figure class="wp-block-gallery">
        <figure class="wp-block-image"><img id="one" src="/img/c.jpg" alt=""><figcaption>Own</figcaption></figure>
        <figure class="wp-block-image"><img id="two" src="/img/d.jpg" alt=""></figure>
        <figcaption>The gallery's</figcaption></figure></article>`,
    opens: {
      link: ['/img/a.jpg', 'Linked', '1/2'],
      plain: ['/img/b-1024x683.jpg', 'Plain', '2/2'],
      one: ['/img/c.jpg', 'Own', '1/2'],
      two: ['/img/d.jpg', '', '2/2'],
    },
  },
  'WordPress classic': {
    html: `<div class="hentry">
      <div class="wp-caption"><img id="captioned" class="wp-image-1" src="/img/a-300x200.jpg" alt="Alt">
        <p class="wp-caption-text">Under it</p></div>
      <img id="full" class="wp-image-2 size-full" src="/img/b-640x480.jpg" alt="Named like a thumbnail">
      <div class="gallery">
        <figure class="gallery-item"><div class="gallery-icon"><a href="/?attachment_id=3"><img id="figure"
          src="/img/c-150x150.jpg"></a></div><figcaption class="gallery-caption">Figure</figcaption></figure>
        <dl class="gallery-item"><dt class="gallery-icon"><a href="/post/d/"><img id="list" src="/img/d-150x150.jpg"
          srcset="${srcset('d', '150x150', '300x300')}"></a></dt><dd class="gallery-caption"> List </dd></dl>
        <dl class="gallery-item"><dt class="gallery-icon"><a href="/post/e/"><img id="original"
          src="/img/e-150x150.jpg"></a></dt></dl></div></div>`,
    missing: ['/img/e.jpg'],
    opens: {
      captioned: ['/img/a.jpg', 'Under it', '1/2'],
      full: ['/img/b-640x480.jpg', 'Named like a thumbnail', '2/2'],
      figure: ['/img/c.jpg', 'Figure', '1/3'],
      list: ['/img/d.jpg', 'List', '2/3'],
      original: ['/img/e-150x150.jpg', '', '3/3'],
    },
  },
  Jetpack: {
    html: `<article><a href="/img/a.jpg?ssl=1"><img id="link" data-orig-file="/img/z.jpg"
        src="/img/i0.wp.com/blog.test/a-300x200.jpg?resize=300%2C200"></a>
      <img id="plain" data-orig-file="/img/i0.wp.com/blog.test/b.jpg?fit=1500%2C1000"
        src="/img/i0.wp.com/blog.test/b-300x200.jpg?resize=300%2C200"></article>`,
    opens: {
      link: ['/img/a.jpg?ssl=1', '', '1/2'],
      plain: ['/img/i0.wp.com/blog.test/b.jpg?fit=1500,1000', '', '2/2'],
    },
  },
  'links to attachment pages': {
    html: `<article><a href="/post/a/" rel="attachment wp-att-1"><img id="rel" class="wp-image-1" src="/img/a-300x200.jpg"></a>
      <a href="/?attachment_id=2"><img id="query" class="wp-image-2" src="/img/b-300x200.jpg"></a>
      <a href="/shop/"><img class="wp-image-3" data-orig-file="/img/z.jpg" src="/img/z-300x200.jpg"></a>
      <div class="tiled-gallery"><div class="tiled-gallery-item"><a href="/post/c/"><img id="tile"
        data-orig-file="/img/c.jpg" src="/img/c-300x200.jpg"></a></div></div></article>`,
    opens: { rel: ['/img/a.jpg', '', '1/2'], query: ['/img/b.jpg', '', '2/2'], tile: ['/img/c.jpg', '', '1/1'] },
  },
  'lazy loaders': {
    html: `<style>img { width: 90px !important; height: 90px !important }</style><article>
      <img id="src" src="${PIXEL}" data-src="/img/a.jpg"><noscript><img src="/img/a.jpg"></noscript>
      <img id="set" src="${PIXEL}" data-srcset="${srcset('b', '300x200', '1200x800')}">
      <img id="rocket" src="/img/z-1x1.jpg" data-lazy-src="/img/c.jpg">
      <img id="rocketSet" srcset="${PIXEL}" src="/img/z-1x1.jpg" data-lazy-srcset="${srcset('d', '1200x800')}">
      </article>`,
    opens: {
      src: ['/img/a.jpg', '', '1/4'],
      set: ['/img/b-1200x800.jpg', '', '2/4'],
      rocket: ['/img/c.jpg', '', '3/4'],
      rocketSet: ['/img/d-1200x800.jpg', '', '4/4'],
    },
  },
  Ghost: {
    html: `<section class="gh-content">
      <figure class="kg-card kg-image-card"><img id="card" class="kg-image" src="/img/a.jpg" sizes="300px"
        srcset="${srcset('a', '600x400', '1000x667')}"><figcaption><span>Card</span></figcaption></figure>
      <figure class="kg-card kg-bookmark-card"><div class="kg-bookmark-thumbnail"><img src="/img/z.jpg"></div></figure>
      <figure class="kg-card kg-gallery-card"><div class="kg-gallery-row"><img src="/img/b.jpg">
        <img id="row" src="/img/c.jpg" alt="Row"></div><figcaption>All</figcaption></figure></section>`,
    opens: { card: ['/img/a.jpg', 'Card', '1/1'], row: ['/img/c.jpg', 'Row', '2/2'] },
  },
  Blogger: {
    html: `<div class="widget Blog"><div class="post-body"><table class="tr-caption-container"><tbody>
      <tr><td><a href="/img/a/s1600/x.jpg"><img id="old" src="/img/a/s320/x-320x213.jpg"></a></td></tr>
      <tr><td class="tr-caption">Next row</td></tr></tbody></table>
      <div class="separator"><a href="/img/b/AVvXsE=s1600"><img id="new" src="/img/b/AVvXsE=s320"></a></div>
      <div class="separator"><a href="/img/c/AVvXsE"><img id="bare" src="/img/c/AVvXsE=w400-h300"></a></div></div></div>`,
    opens: {
      old: ['/img/a/s1600/x.jpg', 'Next row', '1/3'],
      new: ['/img/b/AVvXsE=s1600', '', '2/3'],
      bare: ['/img/c/AVvXsE', '', '3/3'],
    },
  },
  'Hugo, Jekyll and Markdown': {
    html: `<figure><img id="figure" src="/img/a.jpg" title="Title" alt="Alt"><figcaption><h4>Head</h4><p>Text</p>
        </figcaption></figure>
      <p><img id="title" src="/img/b.jpg" title="Title" alt="Alt"><img id="alt" src="/img/c.jpg" alt="Alt"></p>
      <p>${linked('d')}</p>
      <a href="/img/e.jpg"><figure><img id="inside" src="/img/e-150x100.jpg"><figcaption>In the link</figcaption></figure></a>`,
    opens: {
      figure: ['/img/a.jpg', 'Head Text', '1/5'],
      title: ['/img/b.jpg', 'Title', '2/5'],
      alt: ['/img/c.jpg', 'Alt', '3/5'],
      d: ['/img/d.jpg', 'Picture d', '4/5'],
      inside: ['/img/e.jpg', 'In the link', '5/5'],
    },
  },
  Lightbox2: {
    html: `${linked('a', 'rel="lightbox" title="Alone"')} ${linked('b', 'rel="lightbox"')}
      ${linked('c', 'rel="lightbox[my trip]" title="Title" data-title="Data"')}
      <a id="text" href="/img/d" rel="lightbox[my trip]" title="Text link">Read</a>
      ${linked('e', 'data-lightbox="set"')} ${linked('f', 'data-lightbox="other"')}
      <img id="map" src="/img/z-200x200.jpg" usemap="#places">
      <map name="places"><area shape="rect" coords="0,0,200,200" href="/img/g.jpg" data-lightbox="set" title="Area"></map>`,
    opens: {
      a: ['/img/a.jpg', 'Alone', '1/1'],
      c: ['/img/c.jpg', 'Data', '1/2'],
      text: ['/img/d', 'Text link', '2/2'],
      e: ['/img/e.jpg', '', '1/2'],
      map: ['/img/g.jpg', 'Area', '2/2'],
    },
  },
  'any way of writing an address': {
    html: `<a href="/img/a.jpg?w=1&h=2#x"><img id="query" src="/img/a-150x100.jpg"></a>
      <a href="/img/b.JPEG"><img id="upper" src="/img/b-150x100.jpg"></a>
      <a href=" /img/c my photo.jpg "><img id="spaces" src="/img/c-150x100.jpg"></a>
      <img id="bare" src="/img/d" width="150">
      <a href="/img/e?size=full"><img id="same" src="/img/e?size=small" width="150"></a>
      <a href="/img/f" type="image/jpeg"><img id="typed" src="/img/f-150x100.jpg"></a>`,
    opens: {
      query: ['/img/a.jpg?w=1&h=2#x', '', '1/6'],
      upper: ['/img/b.JPEG', '', '2/6'],
      spaces: ['/img/c my photo.jpg', '', '3/6'],
      bare: ['/img/d', '', '4/6'],
      same: ['/img/e?size=full', '', '5/6'],
      typed: ['/img/f', '', '6/6'],
    },
  },
  'responsive images': {
    html: `<picture><source type="image/x-future" srcset="/img/z.jpg"><source media="(max-width: 1px)" srcset="/img/y.jpg">
        <source sizes="300px" srcset="${srcset('a', '300x200', '1200x800')}"><img id="picture" src="/img/x.jpg"></picture>
      <img id="commas" sizes="300px"
        srcset="/img/b,w_2400/2400x1600.jpg 2400w,/img/b,w_300/300x200.jpg 300w, /img/b,w_1200/1200x800.jpg 1200w">
      <img id="density" src="/img/c-300x200.jpg" srcset="/img/c-900x600.jpg 3x, /img/c-300x200.jpg, /img/c-600x400.jpg 2x">`,
    opens: {
      picture: ['/img/a-1200x800.jpg', '', '1/3'],
      commas: ['/img/b,w_1200/1200x800.jpg', '', '2/3'],
      density: ['/img/c-900x600.jpg', '', '3/3'],
    },
  },
  'one file twice, and a carousel': {
    html: `<article><img id="first" src="/img/a.jpg" alt="First"><img id="second" src="/img/a.jpg" alt="Second">
      <div class="slick-slider"><div class="slick-cloned"><img id="clone" src="/img/c.jpg" alt="C"></div>
        <div><img id="slide" src="/img/b.jpg" alt="B"></div><div><img src="/img/c.jpg" alt="C"></div>
        <div class="slick-cloned"><img src="/img/b.jpg" alt="B"></div></div></article>`,
    opens: {
      first: ['/img/a.jpg', 'First', '1/2'],
      second: ['/img/a.jpg', 'Second', '2/2'],
      slide: ['/img/b.jpg', 'B', '1/2'],
      clone: ['/img/c.jpg', 'C', '2/2'],
    },
  },
};

for (const [name, { html, opens, missing = [] }] of Object.entries(ENGINES)) {
  test(`finds the file, caption and group in the markup of ${name}`, async ({ blog, page, viewer }) => {
    blog.missing = missing;
    await blog.visit(html);
    for (const [id, [path, caption, place]] of Object.entries(opens)) {
      // Forced, since it is an image map's area that takes the click.
      await page.locator(`#${id}`).click({ force: true });
      await viewer.shows(path);
      const event = await viewer.last();
      expect([id, event.caption, `${event.index + 1}/${event.count}`]).toEqual([id, caption, place]);
      await viewer.close();
    }
  });
}

test('leaves alone what is not content', async ({ blog, page, viewer }) => {
  await blog.visit(`<header><img src="/img/z.jpg"></header><nav><img src="/img/z.jpg"></nav>
    <article class="tag-logo"><header><img id="featured" src="/img/a.jpg"></header>
      <img class="emoji" src="/img/z.jpg"><img class="wp-smiley" src="/img/z.jpg">
      <img class="avatar avatar-96 photo" src="/img/z.jpg"><img src="/img/z/avatar/0f3a?s=96">
      <img class="custom-logo" src="/img/z.jpg"><span class="site-logo"><img src="/img/z.jpg"></span>
      <img src="/img/z/logo.png"><img src="/img/z-32x32.jpg"><img src="/img/z.jpg" style="width: 24px">
      <img src="/img/z-1x1.jpg"><img src="/absent" width="1" height="1"><img src="/img/z-600x2.jpg">
      <a href="/about"><img src="/img/z.jpg"></a><a href="/wiki/File:Z.jpg"><img src="/img/z.jpg"></a>
      <a href="/img/z.jpg" download><img src="/img/z.jpg"></a><a href="/img/z.jpg">A plain link</a>
      <button><img src="/img/z.jpg"></button><div data-no-lightbox><img src="/img/z.jpg"></div>
      <img data-no-lightbox src="/img/z.jpg">
      <img id="content" src="/img/b-new-logo-design.jpg"></article>
    <aside><img src="/img/z.jpg"></aside><footer><img src="/img/z.jpg"></footer>`);
  const reachable = () => page.locator('img[tabindex]').evaluateAll((images) => images.map(({ id, src }) => id || src));
  await expect.poll(reachable).toEqual(['featured', 'content']);
  await page.evaluate(() => {
    addEventListener('click', (event) => event.preventDefault());
    for (const element of document.querySelectorAll('img:not([id]), a')) element.click();
  });
  expect(await viewer.events()).toEqual([]);
  await viewer.open('#featured', '/img/a.jpg');
  expect(await viewer.last()).toMatchObject({ count: 2 });
});

test('hidden and empty images are no slides, unless a gallery or a link holds them', async ({ blog, viewer }) => {
  await blog.visit(`<img id="a" src="/img/a.jpg"><img src="/img/z.jpg" style="display: none"><img src="" alt="Empty">
    <img alt="None"><div hidden><img src="/absent.gif">${linked('b')}</div>
    <div class="gallery"><img id="c" src="/img/c.jpg"><div hidden><img src="/img/d.jpg"></div></div>`);
  for (const name of 'ac') {
    await viewer.open(`#${name}`, `/img/${name}.jpg`);
    expect(await viewer.last()).toMatchObject({ count: 2 });
    await viewer.close();
  }
});

test('a class on the body makes no post or gallery of the whole page', async ({ blog, viewer }) => {
  await blog.visit(`<body class="post gallery"><header><img src="/img/z.jpg"></header>
    <img src="/img/z-16x16.jpg"><img id="a" src="/img/a.jpg">`);
  await viewer.open('#a', '/img/a.jpg');
  expect(await viewer.last()).toMatchObject({ count: 1 });
});

test("leaves the pictures of WordPress's own lightbox to it", async ({ blog, page, viewer }) => {
  await blog.visit(`<article><figure class="wp-block-image wp-lightbox-container">
    <img id="theirs" src="/img/a.jpg" onclick="this.dataset.opened = 'yes'"></figure>${linked('b')}</article>`);
  await page.locator('#theirs').click();
  await expect(page.locator('#theirs')).toHaveAttribute('data-opened', 'yes');
  await viewer.open('#b', '/img/b.jpg');
  expect(await viewer.events()).toMatchObject([{ type: 'open', count: 1 }]);
});
