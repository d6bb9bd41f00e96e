import { expect, test } from '../browser/lightbox/fixtures.js';

/** Each picture's selector, the file that it opens, and its caption. */
const EVERYWHERE = [
  ['[alt=Harbour]', '/img/harbour.jpg', 'Harbour'],
  ['[alt=Dunes]', '/img/dunes.jpg', 'Dunes'],
  ['[alt=Ridge]', '/img/ridge.jpg', 'The ridge'],
];

const HOSTS = {
  hugo: { pictures: [...EVERYWHERE, ['[alt=Lake]', '/posts/walk/lake.jpg', 'Lake'], ['.goat svg', '', '']] },
  jekyll: { pictures: EVERYWHERE },
  vitepress: { pictures: EVERYWHERE, hasRouter: true },
  turbo: { pictures: EVERYWHERE, hasRouter: true },
  swup: { pictures: EVERYWHERE, hasRouter: true },
};

const heading = (page) => page.getByRole('heading', { level: 1 });

/** All that a reader would miss if it changed. A page that is drawn again loses the mark on its field. */
const stateOf = async (page) => ({
  tree: await page.locator('body').ariaSnapshot(),
  ...(await page.evaluate(() => {
    const { value, isMarked } = document.querySelector('[aria-label=Note]');
    const hasFocus = document.activeElement === window.focused;
    return { value, isMarked, hasFocus, scrollY, address: location.href, entryState: history.state };
  })),
});

for (const [host, { pictures, hasRouter = false }] of Object.entries(HOSTS)) {
  test.describe(host, () => {
    let troubles = [];

    test.beforeEach(async ({ page, context }) => {
      const url = JSON.parse(process.env.HOST_URLS)[host];
      troubles = [];
      page.on('pageerror', (error) => troubles.push(error.message));
      page.on('request', (request) => request.url().startsWith(url) || troubles.push(request.url()));
      await context.addInitScript(() => {
        window.events = [];
        document.addEventListener('lightbox:open', ({ detail }) => window.events.push(detail));
      });
      await page.goto(url);
      await page.evaluate('window.isFirstDocument = true');
      await page.getByRole('link', { name: 'The walk' }).click();
      await expect(page.locator('[alt=Harbour]')).toHaveAttribute('tabindex', '0');
      await page.waitForFunction(() => [...document.images].every((image) => image.complete));
      expect(await page.evaluate('!!window.isFirstDocument'), 'the router is at work').toBe(hasRouter);
    });

    test.afterEach(() => expect(troubles).toEqual([]));

    test('every content picture opens, and leaves the page as it was', async ({ page, viewer }) => {
      await page.getByLabel('Note').fill('Half a thought');
      await page.getByLabel('Note').evaluate((field) => Object.assign(field, { isMarked: true }));
      const ways = [
        () => page.keyboard.press('Escape'),
        () => page.evaluate('history.back()'),
        () => viewer.part('close').click(),
      ];

      for (const [index, [selector, file, caption]] of pictures.entries()) {
        const picture = page.locator(selector);
        await picture.evaluate((element) => {
          element.scrollIntoView({ block: 'center', behavior: 'instant' });
          window.focused = element.closest('a') ?? element;
          window.focused.focus({ preventScroll: true });
        });
        const before = await stateOf(page);
        expect(before).toMatchObject({ hasFocus: true, scrollY: index > 0 ? expect.not.closeTo(0) : before.scrollY });
        const { x, y, width, height } = await picture.boundingBox();
        await page.mouse.click(x + width / 2, y + height / 2);
        await (file ? viewer.shows(file) : expect(viewer.image.locator('svg')).toBeVisible());
        expect(await viewer.last()).toMatchObject({ index, count: pictures.length, caption });
        await page.keyboard.press(index > 0 ? 'ArrowLeft' : 'ArrowRight');
        await viewer.restingBox();
        await ways[index % ways.length]();
        await viewer.isClosed();
        await expect.poll(() => stateOf(page)).toEqual(before);
      }
      expect(await viewer.events()).toHaveLength(pictures.length);
    });

    test('nothing else opens, and links and Back work as before', async ({ page, viewer }) => {
      const others = await page.evaluate((content) => {
        const graphics = document.querySelectorAll(`:is(img, svg):not(${content}, a *, details *)`);
        for (const graphic of graphics)
          graphic.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
        return graphics.length;
      }, pictures.map(([selector]) => selector).join());
      expect(others).toBeGreaterThan(0);
      expect(await viewer.events()).toEqual([]);

      await viewer.open('[alt=Dunes]', '/img/dunes.jpg');
      await viewer.close();
      await page.waitForFunction(() => !location.hash);
      await page.getByAltText('To another page').click();
      await expect(heading(page)).toContainText('Another page');
      await viewer.open('[alt=Elsewhere]', '/img/lake.jpg');
      await viewer.close();
      await page.waitForFunction(() => !location.hash);
      await page.goBack();
      await expect(heading(page)).toContainText('The walk');
      await viewer.open('[alt=Harbour]', '/img/harbour.jpg');
    });

    test('a shared link opens its picture, and closing shows the page', async ({ page, context, viewer }) => {
      await context.grantPermissions(['clipboard-read', 'clipboard-write']);
      const address = page.url();
      await viewer.open('[alt=Ridge]', '/img/ridge.jpg');
      await viewer.part('share').click();
      await expect(viewer.part('notice')).toHaveText('Link copied');
      const link = await page.evaluate(() => navigator.clipboard.readText());
      await page.goto('about:blank');
      await page.goto(link);
      await viewer.shows('/img/ridge.jpg');
      await viewer.restingBox();
      await viewer.close();
      await expect(page).toHaveURL(address);
      await expect(heading(page)).toContainText('The walk');
    });
  });
}
