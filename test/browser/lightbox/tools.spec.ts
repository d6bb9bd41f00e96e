import { readFileSync } from 'node:fs';
import { album, expect, scriptTag, test } from './fixtures.js';

const SHARE_SHEET = '<script>navigator.share = async (data) => { window.shared = data }</script>';

test('Share gives a link that opens the picture, also where the address is left alone', async ({
  blog,
  page,
  viewer,
}) => {
  for (const [option, fragment] of [
    ['', ''],
    ['data-deep-links="false"', '?a=1'],
    ['', '?b#/posts/7'],
  ]) {
    await blog.visit(album(), { head: SHARE_SHEET, script: scriptTag(option), fragment });
    await viewer.open('#b', '/img/b.jpg');
    await viewer.part('share').click();
    const { url, title } = await page.evaluate('shared');
    expect(title).toBe('Picture b');
    await page.goto('about:blank');
    await page.goto(url);
    await viewer.shows('/img/b.jpg');
    await viewer.close();
    await blog.isAt(`/${fragment}`);
  }
});

test('with no share sheet the link is copied, or else shown', async ({ blog, page, viewer }) => {
  const head =
    '<script>navigator.share = undefined; navigator.clipboard.writeText = async (text) => { window.copied = text }</script>';
  await blog.visit(album(), { head });
  await viewer.open('#a', '/img/a.jpg');
  await viewer.part('share').click();
  await expect(viewer.part('notice')).toHaveText('Link copied');
  const link = `${blog.url}/#lightbox/v1/sxf5y4`;
  expect(await page.evaluate('copied')).toBe(link);
  await page.evaluate('navigator.clipboard.writeText = undefined');
  await viewer.part('share').click();
  await expect(viewer.part('notice')).toHaveText(link);
});

test("Download saves the full file, another host's too, and a diagram", { tag: '@chromium' }, async ({
  blog,
  page,
  viewer,
}) => {
  const other = blog.url.replace('127.0.0.1', 'localhost');
  blog.headers = { 'access-control-allow-origin': '*' };
  await blog.visit(`${album('a')}<img src="${other}/img/b é.jpg"><svg width="300"><text y="20">Plan</text></svg>`);
  await viewer.open('#a', '/img/a.jpg');
  for (const [name, start] of [
    ['a.jpg', '\xff\xd8'],
    ['b é.jpg', '\xff\xd8'],
    ['diagram.svg', '<s'],
  ]) {
    const [download] = await Promise.all([page.waitForEvent('download'), viewer.part('download').click()]);
    expect([download.suggestedFilename(), readFileSync(await download.path(), 'latin1').slice(0, 2)]).toEqual([
      name,
      start,
    ]);
    await page.keyboard.press('ArrowRight');
  }
});

test('Rotate turns the picture and fits it again', async ({ blog, page, viewer }) => {
  await blog.visit(album());
  await viewer.open('#a', '/img/a.jpg');
  const upright = await viewer.restingBox();
  await viewer.part('rotate').click();
  const turned = await viewer.restingBox();
  expect([turned.height, turned.width]).toEqual([
    expect.closeTo(upright.height, 0),
    expect.closeTo(upright.height / 1.5, 0),
  ]);
  for (let turn = 0; turn < 3; turn++) await page.keyboard.press('r');
  expect(await viewer.restingBox()).toEqual(upright);
});

test('each of the three can be turned off', async ({ blog, page, viewer }) => {
  await blog.visit(album(), { script: scriptTag('data-share="false" data-download="false" data-rotate="false"') });
  await viewer.open('#a', '/img/a.jpg');
  const upright = await viewer.restingBox();
  await expect(viewer.part('zoom')).toBeVisible();
  for (const name of ['share', 'download', 'rotate']) await expect(viewer.part(name)).toBeHidden();
  await page.keyboard.press('r');
  expect(await viewer.restingBox()).toEqual(upright);
});

test("the strings follow the page's language, but for those that the site sets", async ({ blog, page, viewer }) => {
  await blog.visit(album(), { script: scriptTag('data-label-share="Post it"') });
  await page.evaluate("document.documentElement.lang = 'ja-JP'");
  await viewer.open('#a', '/img/a.jpg');
  await expect(page.getByRole('dialog', { name: '画像ビューア' })).toHaveAttribute('lang', 'ja');
  await expect(viewer.part('close')).toHaveAccessibleName('閉じる');
  await expect(viewer.part('share')).toHaveAccessibleName('Post it');
});
