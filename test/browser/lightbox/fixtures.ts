import { test as base, expect } from '@playwright/test';
import { startBlog } from './blog-server.js';

export { expect };

/** Short, so that tests need not wait, yet not 0, so that they take the animated path. */
const QUICK = 'data-open-duration="20" data-move-duration="20" data-fade-duration="20"';

export const scriptTag = (attributes = '') => `<script src="/lightbox.js" defer ${attributes} ${QUICK}></script>`;

/** A whole page. Its first script records the lightbox's events in `window.events`. */
export const pageOf = (body, { head = '', script = scriptTag(), root = '' } = {}) =>
  `<!doctype html><html lang="en" ${root}><head><title>Blog</title><meta name="viewport" content="width=device-width">
  <script src="/record.js"></script><link rel="stylesheet" href="/theme.css">${head}${script}</head>
  <body>${body}</body></html>`;

/** A thumbnail that links to its picture. */
export const linked = (name, attributes = '') =>
  `<a href="/img/${name}.jpg" id="${name}" ${attributes}><img src="/img/${name}-150x100.jpg" alt="Picture ${name}"></a>`;

export const album = (names = 'abc') => `<main><h1>Trip</h1>${[...names].map((name) => linked(name)).join(' ')}</main>`;

const RECORDER = `window.events = [];
  for (const type of ['open', 'change', 'close']) {
    document.addEventListener('lightbox:' + type, ({ detail }) =>
      events.push({ type, ...detail, src: detail.src.replace(location.origin, '') }));
  }`;

export const test = base.extend({
  blog: async ({ page }, use) => {
    const blog = await startBlog();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    blog.pages['/record.js'] = RECORDER;
    blog.pages['/theme.css'] = 'img { max-width: 300px; height: auto }';
    await use(
      Object.assign(blog, {
        /** Waits for this address. In Firefox, Playwright's own `url()` misses a step back within a document. */
        isAt: (path) => expect.poll(() => page.evaluate('location.href'), { intervals: [20] }).toBe(blog.url + path),
        async visit(body, options = {}) {
          blog.pages['/'] = pageOf(body, options);
          await page.goto(`${blog.url}/${options.fragment ?? ''}`, { waitUntil: options.waitUntil });
        },
      }),
    );
    await blog.close();
    expect(errors).toEqual([]);
  },

  viewer: async ({ page }, use) => {
    const part = (name) => page.locator(`myriapod-lightbox [part~="${name}"]`);
    const image = part('image');
    const viewer = {
      part,
      image,
      events: () => page.evaluate(() => window.events),
      last: () => page.evaluate(() => window.events.at(-1)),
      /** Waits until this file is on show and has loaded. */
      async shows(path) {
        const shown = () =>
          page.evaluate(() => {
            const image = document.querySelector('myriapod-lightbox')?.shadowRoot.querySelector('[part~=image]');
            return image?.complete && decodeURIComponent(image.currentSrc.replace(location.origin, ''));
          });
        await expect.poll(shown, { intervals: [20] }).toBe(path);
      },
      /** Waits until the picture has stopped moving, and gives its box. */
      restingBox: () =>
        image.evaluate(async (element) => {
          const read = () => JSON.stringify(element.getBoundingClientRect());
          for (let still = 0, last = ''; still < 3; last = read(), await new Promise(requestAnimationFrame)) {
            const isAnimating = element.parentElement.getAnimations().length > 0;
            still = last === read() && !isAnimating ? still + 1 : 0;
          }
          return JSON.parse(read());
        }),
      async open(selector, path) {
        await page.locator(selector).click();
        await viewer.shows(path);
      },
      isClosed: () => page.waitForFunction(() => !document.querySelector('myriapod-lightbox')),
      async close() {
        await page.keyboard.press('Escape');
        await viewer.isClosed();
      },
    };
    await use(viewer);
  },
});

export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };
