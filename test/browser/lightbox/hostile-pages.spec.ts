import { album, expect, linked, scriptTag, test } from './fixtures.js';

test('a heavy-handed theme and a transformed body leave the viewer as it is', async ({ blog, page, viewer }) => {
  const looks = async () => {
    await viewer.open('#a', '/img/a.jpg');
    const text = await viewer.part('caption').evaluate((caption) => {
      const { color, fontSize, letterSpacing, visibility } = getComputedStyle(caption);
      return { color, fontSize, letterSpacing, visibility };
    });
    return [await viewer.restingBox(), await viewer.part('close').boundingBox(), text];
  };
  await blog.visit(album());
  const plain = await looks();
  blog.pages['/theme.css'] = `* { color: red !important; font-size: 40px !important; letter-spacing: 9px !important;
      margin: 3px !important } img { width: 80px !important; border: 9px solid !important }
    button, dialog, body > :not(main) { display: none !important } body { transform: translate(40px) scale(.8) }`;
  await page.goto('about:blank');
  await blog.visit(album());
  expect(await looks()).toEqual(plain);
});

test('works under a strict Content Security Policy with Trusted Types', async ({ blog, page, viewer }) => {
  blog.headers['content-security-policy'] =
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
  blog.pages['/record.js'] +=
    "addEventListener('securitypolicyviolation', (event) => events.push(event.violatedDirective));";
  await blog.visit(`<figure><img id="a" src="/img/a.jpg"><figcaption><em>A</em></figcaption></figure>${linked('b')}`);
  await viewer.open('#a', '/img/a.jpg');
  await page.keyboard.press('ArrowRight');
  await viewer.shows('/img/b.jpg');
  expect((await viewer.restingBox()).height).toBe(685);
  await viewer.close();
  expect(await viewer.events()).toMatchObject([{ type: 'open' }, { type: 'change' }, { type: 'close' }]);
});

test('custom properties and parts theme it', async ({ blog, viewer }) => {
  blog.pages['/theme.css'] = `:root { --lightbox-backdrop: rgb(250, 240, 230); --lightbox-color: rgb(1, 2, 3) }
    myriapod-lightbox::part(caption) { font-style: italic } myriapod-lightbox::part(play) { display: none }`;
  await blog.visit(album());
  await viewer.open('#a', '/img/a.jpg');
  await expect(viewer.part('backdrop')).toHaveCSS('background-color', 'rgb(250, 240, 230)');
  await expect(viewer.part('caption')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(viewer.part('caption')).toHaveCSS('font-style', 'italic');
  await expect(viewer.part('play')).toBeHidden();
});

test('there is one viewer however the script is included', async ({ blog, page, viewer }) => {
  await blog.visit('');
  const source = await (await fetch(`${blog.url}/lightbox.js`)).text();
  blog.pages['/joined.js'] = `var before = function () {}\n${source}(function () { sloppy = true })()`;
  const ways = [
    '<script src="/lightbox.js"></script>',
    '<script src="/lightbox.js" async></script>',
    '<script src="/lightbox.js" type="module"></script>',
    '<script src="/joined.js"></script>',
    scriptTag() + scriptTag(),
  ];
  for (const script of ways) {
    await page.goto('about:blank');
    await blog.visit('<img id="a" src="/img/a.jpg"><img src="/img/b.jpg">', { script });
    await expect(page.locator('#a')).toHaveAttribute('tabindex', '0');
    await viewer.open('#a', '/img/a.jpg');
    await expect(page.locator('myriapod-lightbox')).toHaveCount(1);
    expect(await viewer.events(), script).toMatchObject([{ type: 'open', count: 2 }]);
  }
});

test('finds the pictures that infinite scroll adds, and those of a swapped body', async ({ blog, page, viewer }) => {
  await blog.visit(album('a'));
  await page.evaluate(() =>
    document.querySelector('main').insertAdjacentHTML('beforeend', '<img id="b" src="/img/b.jpg">'),
  );
  await expect(page.locator('#b')).toHaveAttribute('tabindex', '0');
  await viewer.open('#b', '/img/b.jpg');
  expect(await viewer.last()).toMatchObject({ index: 1, count: 2 });

  await page.evaluate(() => {
    const html = '<p><img id="c" src="/img/c.jpg"><noscript><img src="/img/c.jpg"></noscript>';
    history.pushState(null, '', '/next');
    document.body.replaceWith(new DOMParser().parseFromString(html, 'text/html').body);
  });
  expect(await viewer.last()).toMatchObject({ type: 'close' });
  await expect(page.locator('#c')).toHaveAttribute('tabindex', '0');
  await viewer.open('#c', '/img/c.jpg');
  expect(await viewer.last()).toMatchObject({ type: 'open', count: 1 });
  expect(await page.evaluate('location.href')).toContain('/next#lightbox/');
});
