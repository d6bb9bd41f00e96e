import { album, expect, linked, scriptTag, test } from './fixtures.js';

const inline = (code) => `<script>${code}</script>`;
const click = async (page, selector) => {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
};

test('on a page with a router of its own, the history is left alone', async ({ blog, page, viewer }) => {
  const routers = [
    ["history.replaceState({ key: 1 }, '')"],
    ["history.scrollRestoration = 'manual'"],
    ['onpopstate = () => {}'],
    ['', 'data-history="false"'],
  ];
  const traces = () => page.evaluate(() => [location.href, history.length, history.state, window.pops]);
  for (const [index, [start, option]] of routers.entries()) {
    const head = inline(`pops = 0; addEventListener('popstate', () => pops++); ${start}`);
    await blog.visit(album(), { head, script: scriptTag(option), fragment: `?${index}` });
    const before = await traces();
    await viewer.open('#a', '/img/a.jpg');
    await page.keyboard.press('ArrowRight');
    expect(await traces(), start).toEqual(before);
    await viewer.close();
    expect(await traces(), start).toEqual(before);
  }
});

test("with no entry, the viewer outlasts the page's changes, and closes when the router moves on", async ({
  blog,
  page,
  viewer,
}) => {
  await blog.visit(album(), { head: inline("history.replaceState({}, '')") });
  await viewer.open('#a', '/img/a.jpg');
  await page.evaluate(() => document.body.append('News'));
  await viewer.restingBox();
  await page.keyboard.press('ArrowRight');
  await viewer.shows('/img/b.jpg');
  await page.evaluate(() => {
    history.pushState({}, '', '/next');
    document.querySelector('main').replaceChildren('Next');
  });
  await viewer.isClosed();
  await blog.isAt('/next');
});

test('a click that routers and page builders also want opens one viewer', async ({ blog, page, viewer }) => {
  const head = inline(`taken = 0; for (const node of [document.documentElement, document, window])
    node.addEventListener('click', (event) => { event.preventDefault(); taken++ })`);
  await blog.visit(`${album('a')}<p onclick="event.stopPropagation()">${linked('b')}</p><h2>Words</h2>`, { head });
  for (const name of 'ab') {
    await viewer.open(`#${name}`, `/img/${name}.jpg`);
    await viewer.close();
  }
  expect(await page.evaluate('taken')).toBe(0);
  await page.locator('h2').click();
  expect(await page.evaluate('taken')).toBe(3);
});

test("a theme's viewer that does not cancel the click is the only one, and the page stays", async ({
  blog,
  page,
  viewer,
}) => {
  const style = '<style>.box { position: fixed; inset: 0; display: none } .on .box, .box.on { display: block }</style>';
  for (const show of ["box.classList.add('on')", "document.body.classList.add('on')", 'own.showModal()']) {
    const theme = inline(`document.querySelector('main').addEventListener('click', () => ${show})`);
    await blog.visit(`${style}${album('a')}<div id="box" class="box"></div><dialog id="own">Theirs</dialog>${theme}`);
    await page.locator('#a').click();
    await expect(page.locator('#box:visible, #own:visible')).toHaveCount(1);
    expect(await viewer.events(), show).toEqual([]);
    await blog.isAt('/');
  }
});

test('an effect that a theme lays over the window on a click is no viewer', async ({ blog, viewer }) => {
  const confetti = '<div style="position: fixed; inset: 0; pointer-events: none"></div>';
  await blog.visit(
    album() + inline(`document.body.onclick = () => document.body.insertAdjacentHTML('beforeend', '${confetti}')`),
  );
  await viewer.open('#a', '/img/a.jpg');
});

test('a picture opens through a tint or a caption, while controls, prose and overlays keep their clicks', async ({
  blog,
  page,
  viewer,
}) => {
  const tile = (name, over) => `<figure class="tile"><img src="/img/${name}.jpg">${over}</figure>`;
  await blog.visit(`<style>.tile { position: relative; float: left; margin: 9px } .tile > :not(img) { position: absolute; inset: 0 }</style>
    ${tile('a', '<span id="a"></span>')}${tile('b', '<figcaption id="b">Caption</figcaption>')}
    ${tile('c', '<figcaption><a id="link" href="#x">Link</a></figcaption>')}${tile('d', '<button id="button"></button>')}
    ${tile('e', '<div><p id="prose">Welcome</p></div>')}
    <div id="veil" style="position: fixed; top: 9px; left: 9px; width: 60px; height: 60px"></div>`);
  for (const id of ['link', 'button', 'prose', 'veil']) await click(page, `#${id}`);
  expect(await viewer.events()).toEqual([]);
  for (const name of 'ab') {
    await click(page, `#${name}`);
    await viewer.shows(`/img/${name}.jpg`);
    await viewer.close();
  }
});

test('pictures stay images to a screen reader, and a gallery is one tab stop', async ({ blog, page, viewer }) => {
  const images = (count, name) =>
    Array.from({ length: count }, (_, at) => `<img src="/img/a-90x60.jpg" alt="${name} ${at}">`).join('');
  await blog.visit(`${images(2, 'Lone')}<div class="gallery">${images(50, 'Tile')}</div><a href="#end">End</a>`);
  await expect(page.getByRole('img')).toHaveCount(52);
  const stops = [];
  for (let press = 0; press < 4; press++) {
    await page.keyboard.press('Tab');
    stops.push(await page.evaluate(() => document.activeElement.alt ?? document.activeElement.text));
  }
  expect(stops).toEqual(['Lone 0', 'Lone 1', 'Tile 0', 'End']);
  await page.getByAltText('Tile 0').evaluate((image) => image.remove());
  await expect(page.locator('.gallery [tabindex="0"]')).toHaveAccessibleName('Tile 1');
  await page.locator('.gallery [tabindex="0"]').press('Enter');
  expect(await viewer.last()).toMatchObject({ count: 49 });
});

test('names that a theme has taken for its own variables do no harm', async ({ blog, page, viewer }) => {
  const head =
    inline(`var navigation = {}, URL = '/api', Image = 1, Text = 1, performance = 1, innerHeight = 0, screen = 1;
    let history = [];`);
  await blog.visit(
    `<img name="images" src="/img/z-9x9.jpg"><figure>${linked('a')}<figcaption>A</figcaption></figure>${linked('b')}`,
    { head },
  );
  await page.locator('#a').click();
  await expect(viewer.part('caption')).toHaveText('A');
  await page.keyboard.press('ArrowRight');
  await viewer.shows('/img/b.jpg');
  await page.evaluate(() => window.history.back());
  await viewer.isClosed();
  await blog.isAt('/');
});

test('each request is made as the page makes its own', async ({ blog, page, viewer }) => {
  const attributes = 'crossorigin referrerpolicy="no-referrer"';
  const other = blog.url.replace('127.0.0.1', 'localhost');
  blog.headers = { 'cross-origin-embedder-policy': 'require-corp', 'access-control-allow-origin': '*' };
  const picture = (name) =>
    `<a id="${name}" href="${other}/img/${name}.jpg"><img ${attributes} src="${other}/img/${name}-150x100.jpg"></a>`;
  await blog.visit(picture('a') + picture('b'));
  await viewer.open('#a', `${other}/img/a.jpg`);
  await page.keyboard.press('ArrowRight');
  await viewer.shows(`${other}/img/b.jpg`);
  await expect(viewer.part('thumbnail').locator('img').last()).toHaveJSProperty('naturalWidth', 150);
  for (const link of ['original', 'download'])
    await expect(viewer.part(link)).toHaveAttribute('referrerpolicy', 'no-referrer');
  const ways = blog.requestHeaders
    .filter(({ path }) => path.startsWith('/img/'))
    .map((sent) => `${sent['sec-fetch-mode']} ${sent.referer}`);
  expect(new Set(ways)).toEqual(new Set(['cors undefined']));
});

test('on a crowded page the picture comes first, and the album and the modal state follow', async ({
  blog,
  page,
  viewer,
}) => {
  await blog.visit(`${album('ab')}${linked('c').repeat(150)}`);
  await page.evaluate(() =>
    addEventListener(
      'click',
      () =>
        requestAnimationFrame(() => {
          const { shadowRoot } = document.querySelector('myriapod-lightbox');
          window.firstFrame = [shadowRoot.querySelector('[part=image]').offsetWidth > 0, window.events.length];
        }),
      { capture: true, once: true },
    ),
  );
  await page.locator('#a').click();
  await page.keyboard.press('ArrowRight');
  await viewer.shows('/img/b.jpg');
  expect(await page.evaluate('firstFrame')).toEqual([true, 0]);
  expect(await viewer.events()).toMatchObject([{ type: 'open', index: 0, count: 152 }, { type: 'change' }]);
  await expect(page.locator('myriapod-lightbox dialog:modal')).toBeVisible();
  await page.evaluate(() => history.back());
  await viewer.isClosed();
  await expect(page.locator('#a')).toBeFocused();
});
