import { expect, test } from '../browser/lightbox/fixtures.js';

const upload = (name) => `/wp-content/uploads/${name}.jpg`;

/** For each post, the files and captions of its pictures, as the viewer steps through them. */
const POSTS = {
  'block-image': [
    ['harbour-1024x683', 'At dawn'],
    ['dunes', 'Linked'],
  ],
  'block-gallery': [
    ['ridge-1024x683', 'Own caption'],
    ['lake-1024x683', ''],
  ],
  attachments: [
    ['ridge-1024x683', 'Over the tile'],
    ['lake-1024x683', ''],
  ],
  caption: [['lake-1024x683', 'Still water']],
  gallery: [
    ['harbour', 'The harbour'],
    ['dunes', 'The dunes'],
    ['ridge', 'The ridge'],
  ],
};

for (const theme of ['twentytwentyone', 'twentytwentythree']) {
  test.describe(theme, () => {
    let troubles = [];

    test.beforeEach(async ({ context, page, baseURL }) => {
      troubles = [];
      await context.addCookies([{ name: 'theme', value: theme, url: baseURL }]);
      page.on('request', (request) => request.url().startsWith(baseURL) || troubles.push(request.url()));
      page.on('pageerror', (error) => troubles.push(error.message));
      page.on('console', (message) => message.text().startsWith('Lightbox') && troubles.push(message.text()));
    });

    test.afterEach(() => expect(troubles).toEqual([]));

    for (const [post, pictures] of Object.entries(POSTS)) {
      test(`the pictures of a ${post} post open with their files and captions`, async ({ page, viewer }) => {
        await page.goto(`/?name=${post}`);
        expect(await page.content()).toContain(`/themes/${theme}/`);
        await page.locator('.entry-content img').first().click();
        await expect(viewer.part('counter')).toHaveText(`1 / ${pictures.length}`);
        for (const [file, caption] of pictures) {
          await viewer.shows(upload(file));
          await expect(viewer.part('caption')).toHaveText(caption);
          const { width, height } = await viewer.restingBox();
          expect(width / height).toBeCloseTo(1.5, 1);
          await page.keyboard.press('ArrowRight');
        }
        await page.goBack();
        await viewer.isClosed();
        await expect(page).toHaveURL(`/?name=${post}`);
      });
    }

    test('zooming goes past srcset to the upload, and a reload keeps the picture', async ({ page, viewer }) => {
      await page.goto('/?name=caption');
      await viewer.open('.entry-content img', upload('lake-1024x683'));
      for (let step = 0; step < 4; step++) await page.keyboard.press('+');
      await viewer.shows(upload('lake'));
      await page.reload();
      await expect(viewer.part('caption')).toHaveText('Still water');
    });

    test('a picture opens through what lies over it, but for words and links to other pages', async ({
      page,
      viewer,
    }) => {
      await page.goto('/layers/');
      await page.getByText('Words on the cover').click();
      expect(await page.locator('myriapod-lightbox').count()).toBe(0);
      const layers = {
        '.entry-content .wp-block-post-featured-image__overlay': /harbour/,
        '.wp-block-cover': /dunes/,
        '.wp-block-media-text__media': /ridge/,
      };
      for (const [layer, file] of Object.entries(layers)) {
        await page.locator(layer).click({ position: { x: 60, y: 12 } });
        await expect(viewer.image).toHaveAttribute('src', file);
        await viewer.close();
      }

      await page.goto('/attachments/');
      await page.getByText('Over the tile').click({ force: true });
      await expect(viewer.image).toHaveAttribute('src', /ridge/);
      await viewer.close();
      await page.locator('.entry-content img').last().click();
      await expect(page).toHaveURL('/caption/');
    });

    test('the plugin tells the full size and the page, but not for an id that names another file', async ({
      page,
      baseURL,
    }) => {
      const told = () =>
        page
          .locator('.entry-content img')
          .first()
          .evaluate((image) => ({ ...image.dataset }));
      for (const post of ['block-image', 'gallery', 'layers']) {
        await page.goto(`/${post}/`);
        expect(await told()).toMatchObject({
          lightboxFull: baseURL + upload('harbour'),
          lightboxSize: '2400x1600',
          lightboxPage: `${baseURL}/photograph-1/`,
        });
      }
      await page.goto('/imported/');
      expect(await told()).toEqual({});
      const feed = await (await page.request.get('/feed/')).text();
      expect([feed.includes('<img'), feed.includes('data-lightbox')]).toEqual([true, false]);
    });

    test("inline scripts on the plugin's handle keep their text and their order", async ({ page, viewer }) => {
      await page.goto('/gallery/?inline&french');
      expect(await page.evaluate('seen')).toEqual(['undefined', '<script src=a>', 'object', '<img src=b>']);
      await viewer.open('.entry-content img >> nth=0', upload('harbour'));
      await expect(viewer.part('close')).toHaveAccessibleName('Fermer "ça"');
    });

    test("the plugin's filter sets options", async ({ page, viewer }) => {
      await page.goto('/?name=gallery&french');
      await viewer.open('.entry-content img >> nth=0', upload('harbour'));
      await expect(viewer.part('close')).toHaveAccessibleName('Fermer "ça"');
      await expect(viewer.part('thumbnails')).toHaveCount(0);
    });
  });
}
