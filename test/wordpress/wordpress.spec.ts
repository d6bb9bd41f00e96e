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

    test("the plugin's filter sets options", async ({ page, viewer }) => {
      await page.goto('/?name=gallery&french');
      await viewer.open('.entry-content img >> nth=0', upload('harbour'));
      await expect(viewer.part('close')).toHaveAccessibleName('Fermer "ça"');
      await expect(viewer.part('thumbnails')).toHaveCount(0);
    });
  });
}
