import { axeViolations } from '../../support/axe.js';
import { expect, linked, scriptTag, test } from './fixtures.js';

const poster = (id, href, attributes = '') =>
  `<a id="${id}" href="${href}" ${attributes}><img src="/img/v-160x90.jpg" alt="Film ${id}"></a>`;

test('a video plays in the album, is fetched only then, and stops on leaving', async ({ blog, page, viewer }) => {
  await blog.visit(`${linked('a')}${poster('v', '/teal.webm')}${poster('gone', '/gone.mp4')}`);
  await viewer.open('#a', '/img/a.jpg');
  const video = await page.locator('myriapod-lightbox video').elementHandle();
  const state = () =>
    video.evaluate(({ paused, readyState, controls }) => ({ paused, hasData: readyState > 0, controls }));
  expect(blog.requests).not.toContain('/teal.webm');
  await page.keyboard.press('ArrowRight');
  await expect.poll(state).toEqual({ paused: false, hasData: true, controls: true });
  await expect(viewer.part('caption')).toHaveText('Film v');
  await expect(viewer.part('zoom')).toBeHidden();
  await page.keyboard.press('Space');
  expect(await state()).toMatchObject({ paused: true });
  await viewer.part('video').click();
  await expect.poll(state).toMatchObject({ paused: false });

  await viewer.part('next').click();
  expect(await state()).toMatchObject({ paused: true });
  await expect(page.getByRole('status')).toContainText('could not be loaded');
  await page.keyboard.press('ArrowLeft');
  await expect.poll(state).toMatchObject({ paused: false });
  await viewer.close();
  expect(await state()).toMatchObject({ paused: true, hasData: false });
});

test('YouTube and Vimeo play where marked or turned on, and hear nothing until then', async ({
  blog,
  page,
  viewer,
}) => {
  const asked = [];
  await page.route(/youtu|vimeo/, (route) => {
    asked.push(route.request().url().split('?')[0]);
    return route.fulfill({ contentType: 'text/html', body: 'A stand-in' });
  });
  const body = (mark) =>
    linked('a', mark) + poster('y', 'https://youtu.be/abcDEF123-_', mark) + poster('v', 'https://vimeo.com/123', mark);
  await blog.visit(body(''));
  await viewer.open('#a', '/img/a.jpg');
  expect(await viewer.last()).toMatchObject({ count: 1 });
  await viewer.close();

  for (const [mark, option] of [['data-lightbox="films"'], ['', 'data-embeds']]) {
    await blog.visit(body(mark), { script: scriptTag(option), fragment: `?${option}` });
    await viewer.open('#a', '/img/a.jpg');
    await expect(viewer.part('slide')).toHaveCount(2);
    await viewer.restingBox();
    expect(asked).toEqual([]);
    for (const player of ['https://www.youtube-nocookie.com/embed/abcDEF123-_', 'https://player.vimeo.com/video/123']) {
      await page.keyboard.press('ArrowRight');
      await expect.poll(() => asked.splice(0)).toEqual([player]);
      await expect(page.locator('myriapod-lightbox iframe')).toHaveCount(1);
    }
    await viewer.close();
    await blog.isAt(`/?${option}`);
  }
});

const DIAGRAM = `<style>.mermaid rect { fill: rgb(1, 2, 3) }</style><svg hidden><circle id="dot" r="5"/></svg>
  <div class="mermaid"><svg id="d" width="300" viewBox="0 0 300 100" onload="window.loads = (window.loads ?? 0) + 1" aria-label="Flow">
  <style>#d text { fill: rgb(4, 5, 6) }</style><rect width="90" height="50"/><text y="70">Start</text><use href="#dot" x="200" y="50"/>
  <a href="#next"><text x="240" y="70">Link</text></a></svg></div>`;

test('a diagram opens as the page draws it, and is drawn larger on zoom', async ({ blog, page, viewer }) => {
  const icon = (attributes, shapes = '<path d="M0 0h9v9z"/>') => `<svg ${attributes}>${shapes}</svg>`;
  await blog.visit(`<main><h1>Plan</h1>${DIAGRAM}${icon('width="24" height="24"')}${icon('width="600" height="80"')}
    ${icon('width="200" viewBox="0 0 24 24"', '<path d="M0 0h9v9z"/>'.repeat(5))}${linked('a')}</main>`);
  await page.getByText('Link').click();
  await blog.isAt('/#next');
  expect(await viewer.events()).toEqual([]);
  const loads = await page.evaluate('window.loads');
  await page.locator('#d').press('Enter');
  expect(await viewer.last()).toMatchObject({ count: 2, caption: 'Flow' });
  await expect(viewer.image.locator('rect')).toHaveCSS('fill', 'rgb(1, 2, 3)');
  await expect(viewer.image.getByText('Start')).toHaveCSS('fill', 'rgb(4, 5, 6)');
  await expect(viewer.image.locator('#dot')).toBeAttached();
  expect(await viewer.restingBox()).toMatchObject({ width: 1280 });
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press('z');
  await expect(viewer.image.locator('svg')).toHaveCSS('width', '3200px');
  expect(await page.evaluate('window.loads')).toBe(loads);
  await page.reload();
  await expect(viewer.image.getByText('Start')).toBeVisible();
});
