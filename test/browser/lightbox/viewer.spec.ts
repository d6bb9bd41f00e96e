import { axeViolations } from '../../support/axe.js';
import { album, expect, linked, scriptTag, test } from './fixtures.js';

test('keeps the contract: element, parts and events', async ({ blog, page, viewer }) => {
  await blog.visit(album());
  await viewer.open('#b', '/img/b.jpg');
  expect(await page.locator('myriapod-lightbox dialog').evaluate((dialog) => dialog.matches(':modal'))).toBe(true);
  await viewer.part('next').click();
  await viewer.shows('/img/c.jpg');
  await expect(viewer.image).toHaveCount(1);
  await expect(viewer.image).toHaveAttribute('alt', 'Picture c');
  await expect(viewer.part('caption')).toHaveText('Picture c');
  await expect(viewer.part('counter')).toHaveText('3 / 3');
  await expect(viewer.part('original')).toHaveAttribute('href', `${blog.url}/img/c.jpg`);
  await expect(viewer.part('next')).toBeDisabled();
  await page.keyboard.press('ArrowRight');
  await viewer.part('previous').click();
  await viewer.part('close').click();
  await viewer.isClosed();
  const about = (name, index) => ({ index, count: 3, src: `/img/${name}.jpg`, caption: `Picture ${name}` });
  expect(await viewer.events()).toEqual([
    { type: 'open', ...about('b', 1) },
    { type: 'change', ...about('c', 2) },
    { type: 'change', ...about('b', 1) },
    { type: 'close', ...about('b', 1) },
  ]);
});

test('the page neither shifts nor scrolls, and focus returns to the picture', async ({ blog, page, viewer }) => {
  await blog.visit(`<div style="height: 2000px"></div>${album()}<div style="height: 2000px"></div>`);
  await page.evaluate(() => scrollTo(0, 1800));
  const layout = () => page.evaluate(() => [scrollY, document.querySelector('main').getBoundingClientRect().toJSON()]);
  const before = await layout();
  // A locator's click may itself scroll.
  const { x, y } = await page.locator('#a img').boundingBox();
  await page.mouse.click(x + 20, y + 20);
  await viewer.shows('/img/a.jpg');
  for (const key of ['ArrowDown', 'PageDown', 'End', 'Space', 'Space']) await page.keyboard.press(key);
  await viewer.shows('/img/c.jpg');
  await page.mouse.wheel(0, 400);
  await viewer.restingBox();
  expect(await layout()).toEqual(before);
  await viewer.close();
  await blog.isAt('/');
  expect(await layout()).toEqual(before);
  await expect(page.locator('#a')).toBeFocused();
});

test('an unlinked picture is reached and opened by keyboard, and Tab stays in the viewer', async ({
  blog,
  page,
  viewer,
}) => {
  await blog.visit('<main><h1>Trip</h1><img id="a" src="/img/a.jpg" alt=""><img src="/img/b.jpg" alt="B"></main>');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Enlarge picture' })).toBeFocused();
  for (const key of ['Enter', 'Space']) {
    await page.keyboard.press(key);
    await viewer.shows('/img/a.jpg');
    await expect(viewer.part('thumbnail')).toHaveCount(2);
    await page.keyboard.press('Shift+Tab');
    await expect(viewer.part('thumbnail').first()).toBeFocused();
    await page.keyboard.press('Tab');
    await expect(viewer.part('zoom')).toBeFocused();
    await viewer.close();
    await expect(page.locator('#a')).toBeFocused();
  }
});

test('modified, middle and prevented clicks stay with the browser and the page', async ({ blog, page, viewer }) => {
  await blog.visit(album());
  const prevented = await page.evaluate(() => {
    const seen = [];
    const image = document.querySelector('img');
    addEventListener('click', (event) => {
      seen.push(event.defaultPrevented);
      event.preventDefault();
    });
    for (const init of [{ ctrlKey: true }, { metaKey: true }, { shiftKey: true }, { altKey: true }, { button: 1 }]) {
      image.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
    }
    document.body.addEventListener('click', (event) => event.preventDefault());
    image.click();
    return seen;
  });
  expect(prevented).toEqual([false, false, false, false, false, true]);
  expect(await viewer.events()).toEqual([]);
});

test('markup in attributes stays text, and a figcaption keeps links and emphasis only', async ({
  blog,
  page,
  viewer,
}) => {
  const markup = '<b onclick=alert(1)>Bold</b> &amp; more';
  const escaped = markup.replaceAll('&', '&amp;');
  await blog.visit(`<img id="a" src="/img/a.jpg" alt="${escaped}"><img src="/img/b.jpg" title="${escaped}">
    <figure><img src="/img/c.jpg"><figcaption>By <a href="/ann" onclick="ran = 1" style="color: red">Ann</a>,
      <em onmouseover="ran = 1" part="image">now</em><script>let unseen</script><style>b {}</style>
      <a href=" JavaScript:ran = 1">run</a><iframe></iframe><img class="emoji" alt="🙂" src="/img/z-9x9.jpg"></figcaption></figure>
    ${linked('d', `rel="lightbox" data-title="${escaped}"`)}`);
  await viewer.open('#a', '/img/a.jpg');
  for (let step = 0; step < 2; step++) {
    await expect(viewer.part('caption')).toHaveText(markup);
    await page.keyboard.press('ArrowRight');
  }
  const html = await viewer.part('caption').evaluate((caption) => caption.innerHTML.replace(/\s+/g, ' '));
  expect(html).toBe('By <a href="/ann">Ann</a>, <em>now</em> run🙂');
  expect(await viewer.last()).toMatchObject({ caption: 'By Ann, now run🙂' });
  await viewer.close();
  await viewer.open('#d', '/img/d.jpg');
  await expect(viewer.part('caption')).toHaveText(markup);
});

test('has labels, announces each picture, and has no axe violations', async ({ blog, page, viewer }) => {
  await blog.visit(`<main><h1>Trip</h1><img id="a" src="/img/a.jpg" alt=""><figure><img src="/img/b.jpg" alt="Hills">
    <figcaption>${'A long walk. '.repeat(150)}<a href="/more">More</a></figcaption></figure>${linked('c')}</main>`);
  expect(await axeViolations(page)).toEqual([]);
  await viewer.open('#a', '/img/a.jpg');
  await expect(page.getByRole('dialog', { name: 'Picture viewer' })).toBeVisible();
  await page.keyboard.press('ArrowRight');
  await viewer.restingBox();
  await expect(viewer.part('caption')).toHaveAttribute('tabindex', '0');
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('status')).toHaveText('Picture 3 of 3. Picture c');
});

test('a long caption scrolls by wheel and by keyboard', async ({ blog, page, viewer }) => {
  await blog.visit(
    `<figure><img id="a" src="/img/a.jpg"><figcaption>${'A long walk. '.repeat(300)}</figcaption></figure>`,
  );
  await viewer.open('#a', '/img/a.jpg');
  const scrollTop = () => viewer.part('caption').evaluate((caption) => caption.scrollTop);
  await expect(viewer.part('caption')).toHaveAttribute('tabindex', '0');
  await viewer.part('caption').hover();
  await page.mouse.wheel(0, 50);
  await expect.poll(scrollTop).toBeGreaterThan(0);
  await viewer.part('caption').press('PageDown');
  await expect.poll(scrollTop).toBeGreaterThan(120);
});

test('grows from the thumbnail at once, and sharpens when the file has come', async ({ blog, page, viewer }) => {
  blog.held = ['/img/a.jpg'];
  await blog.visit(album('a'), { script: scriptTag('data-open-duration="60000"') });
  await viewer.open('#a', '/img/a-150x100.jpg');
  const thumbnail = await page.locator('#a img').boundingBox();
  const start = await viewer.part('frame').evaluate((frame) => {
    const [growing] = frame.getAnimations();
    growing.currentTime = 0;
    const box = frame.getBoundingClientRect().toJSON();
    growing.finish();
    return box;
  });
  for (const side of ['x', 'y', 'width', 'height']) expect(start[side]).toBeCloseTo(thumbnail[side], 0);
  const blurred = await viewer.restingBox();
  expect(blurred.height).toBe(685);
  blog.release();
  await viewer.shows('/img/a.jpg');
  expect(await viewer.restingBox()).toEqual(blurred);
});

test('nothing takes time where the reader has asked for reduced motion', async ({ blog, page, viewer }) => {
  // Playwright cannot emulate the preference in every browser.
  const head = `<script>const real = matchMedia; matchMedia = (query) => real(/reduce/.test(query) ? 'all' : query)</script>`;
  await blog.visit(album(), { head, script: scriptTag('data-open-duration="600000" data-move-duration="600000"') });
  await viewer.open('#a', '/img/a.jpg');
  await page.keyboard.press('ArrowRight');
  await viewer.shows('/img/b.jpg');
  const { x, width } = await viewer.restingBox();
  expect(x + width / 2).toBeCloseTo(640, 0);
  await viewer.close();
});

test('the slideshow goes round, pauses, and waits for a slow picture', async ({ blog, page, viewer }) => {
  blog.held = ['/img/b.jpg'];
  await blog.visit(album(), { script: scriptTag('data-slideshow-interval="60"') });
  await viewer.open('#a', '/img/a.jpg');
  const countdowns = () => viewer.part('progress').evaluate((bar) => bar.getAnimations().length);
  await page.getByRole('button', { name: 'Start slideshow' }).click();
  await viewer.shows('/img/b-150x100.jpg');
  expect(await countdowns()).toBe(0);
  blog.release();
  await expect.poll(async () => (await viewer.events()).slice(0, 4).map(({ index }) => index)).toEqual([0, 1, 2, 0]);
  await page.getByRole('button', { name: 'Pause slideshow' }).click();
  await expect(page.getByRole('button', { name: 'Start slideshow' })).toBeVisible();
  expect(await countdowns()).toBe(0);
});

test('goes full screen, and leaves it on closing', async ({ blog, page, viewer }) => {
  await blog.visit(album());
  await viewer.open('#a', '/img/a.jpg');
  await viewer.part('fullscreen').click();
  await page.waitForFunction(() => document.fullscreenElement?.localName === 'myriapod-lightbox');
  await viewer.part('next').click();
  await viewer.shows('/img/b.jpg');
  await viewer.part('close').click();
  await page.waitForFunction(() => !document.fullscreenElement);
});

test('the strip reaches any picture, and the viewer is no larger for ten times as many', async ({
  blog,
  page,
  viewer,
}) => {
  const sizes = [];
  for (const count of [100, 1000]) {
    await blog.visit(`<a href="/img/a.jpg"><img src="/img/a-30x20.jpg"></a>`.repeat(count));
    await viewer.open('a >> nth=0', '/img/a.jpg');
    await expect(viewer.part('slide')).toHaveCount(2);
    await expect(viewer.part('thumbnail')).not.toHaveCount(0);
    await expect(viewer.part('preview')).toHaveCount(0);
    sizes.push(await page.locator('myriapod-lightbox *').count());
    await viewer.part('thumbnails').evaluate((strip) => strip.scrollTo({ left: 1e6, behavior: 'instant' }));
    await page.getByRole('button', { name: `Picture ${count - 1} of ${count}` }).click();
    expect(await viewer.last()).toMatchObject({ type: 'change', index: count - 2 });
    await expect(page.locator('[aria-current=true]')).toHaveAccessibleName(`Picture ${count - 1} of ${count}`);
  }
  expect(sizes[1]).toBe(sizes[0]);
});

test('on a right-to-left page the arrows are mirrored', async ({ blog, page, viewer }) => {
  await blog.visit(album(), { root: 'dir="rtl"' });
  await viewer.open('#a', '/img/a.jpg');
  expect((await viewer.part('next').boundingBox()).x).toBeLessThan((await viewer.part('previous').boundingBox()).x);
  await page.keyboard.press('ArrowLeft');
  await viewer.shows('/img/b.jpg');
  await page.keyboard.press('ArrowRight');
  await viewer.shows('/img/a.jpg');
});
