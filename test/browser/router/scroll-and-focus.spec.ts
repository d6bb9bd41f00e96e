import { expect } from '@playwright/test';
import { go, test, valueIn } from '../../support/router-app.js';

function app({ createRouter, html, layout, redirect }, outlet) {
  const router = createRouter({ outlet });
  const gap = '<div style="height:3000px"></div>';
  const long = (name) =>
    `<h1>${name}</h1><a href="#é 1.%:b">Down</a><div data-scroll="list" style="height:99px;overflow:auto">${gap}</div>
    ${gap}<p id="é 1.%:b">Target</p>${gap}`;
  window.runs = 0;
  router.use(({ query }, next) => ('moved' in query ? redirect('/long/b') : next()));
  router.get(
    '/long/{name}',
    { title: ({ params }) => `Page ${params.name}` },
    ({ params }) => ++window.runs && html(long(params.name)),
  );
  router.get('/late', () => ({
    mount(outlet) {
      window.fill = () => outlet.append(html(long('late')));
    },
  }));
  router.get('/short', () => 'Short');
  router.get('/form', () => html('<h1>Form</h1><input autofocus>'));
  router.group('/album', (album) => {
    layout(album, () => html(`${long('album')}<div data-outlet></div>`));
    album.get('/', () => null);
    album.get('/{photo}', { scroll: false, focus: false }, ({ params }) => params.photo);
  });
  return router;
}

const scroll = (page, top, inner = 0) =>
  page.evaluate(`scrollTo(0, ${top}); document.querySelector('[data-scroll]').scrollTop = ${inner}`);
const position = (page) =>
  valueIn(page, "[scrollY, document.querySelector('[data-scroll]')?.scrollTop].map(Math.round)");
const focused = (page) => valueIn(page, 'document.activeElement.localName');

for (const withoutNavigationApi of [false, true]) {
  test.describe(withoutNavigationApi ? 'without the Navigation API' : 'with the Navigation API', () => {
    test('a new page starts at the top; Back, Forward and reload restore the page and its containers', async ({
      page,
      open,
    }) => {
      await open('/long/a', app, { withoutNavigationApi });
      await scroll(page, 1200, 300);
      await go(page, '/long/b');
      await position(page).toEqual([0, 0]);
      await scroll(page, 500, 40);
      await page.evaluate('history.back()');
      await position(page).toEqual([1200, 300]);
      await page.evaluate('history.forward()');
      await position(page).toEqual([500, 40]);
      await scroll(page, 700, 50);
      await page.reload();
      await position(page).toEqual([700, 50]);
      await page.evaluate('history.back()');
      await position(page).toEqual([1200, 300]);
    });

    test('a fragment of this page is scrolled to, and the handler does not run again', async ({ page, open }) => {
      await open('/long/a', app, { withoutNavigationApi });
      await scroll(page, 20);
      await page.getByText('Down').evaluate((link) => link.click());
      await expect(page.getByText('Target')).toBeInViewport();
      await page.evaluate('history.back()');
      await position(page).toEqual([20, 0]);
      await go(page, `#${encodeURI('é 1.%:b')}`);
      await expect(page.getByText('Target')).toBeInViewport();
      await expect(page.getByText('Target')).toBeFocused();
      await valueIn(page, 'runs').toBe(1);
    });
  });
}

test('the position waits for content that loads late, unless the user has scrolled', async ({ page, open }) => {
  await open('/late', app);
  await page.evaluate('fill()');
  await scroll(page, 2000, 100);
  const leaveAndReturn = async () => {
    await go(page, '/short');
    await page.evaluate('history.back()');
    await expect(page.locator('main')).toBeEmpty();
  };
  await leaveAndReturn();
  await page.evaluate('fill()');
  await position(page).toEqual([2000, 100]);

  await leaveAndReturn();
  await page.keyboard.press('Shift');
  await page.evaluate('fill(), new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
  await position(page).toEqual([0, 0]);
});

test('the position is restored on coming back from another document', async ({ page, open }) => {
  await open('/long/a', app);
  await scroll(page, 900, 60);
  await page.evaluate("location.assign('/short')");
  await valueIn(page, 'window.started && loads').toBe(2);
  await page.evaluate('history.back()');
  await position(page).toEqual([900, 60]);
});

test("another page's fragment is scrolled to, by link and on first load", async ({ page, open }) => {
  const hash = `#${encodeURI('é 1.%:b')}`;
  await open(`/long/a${hash}`, app);
  await expect(page.getByText('Target')).toBeInViewport();
  await go(page, '/short');
  await go(page, `/long/b${hash}`);
  await expect(page.getByText('Target')).toBeInViewport();
});

test('a named anchor is a fragment too', async ({ page, open }) => {
  await open('/long/a', app);
  await page.evaluate("document.getElementById('é 1.%:b').innerHTML = '<a name=old>Anchor</a>'");
  await go(page, '#old');
  await expect(page.getByText('Anchor')).toBeInViewport();
});

test('a replacing navigation that redirects arrives as a new page', async ({ page, open }) => {
  await open('/long/a', app);
  await scroll(page, 900);
  await go(page, '?moved', { replace: true });
  await position(page).toEqual([0, 0]);
  await focused(page).toBe('h1');
});

test('focus, the title and the announcement follow each page but the first', async ({ page, open }) => {
  await open('/long/a', app);
  const announcer = page.locator('[aria-live]');
  await expect(page).toHaveTitle('Page a');
  await focused(page).toBe('body');
  await expect(announcer).toBeEmpty();
  await go(page, '/long/b');
  await focused(page).toBe('h1');
  await expect(announcer).toHaveText('Page b');
  await go(page, '/form');
  await focused(page).toBe('input');
  await expect(announcer).toHaveText('Form');
  await expect(page).toHaveTitle('Plain');
  await go(page, '/short');
  await focused(page).toBe('main');
});

test('a route that asks for it and a replaced query move neither scroll nor focus', async ({ page, open }) => {
  await open('/album', app);
  await page.getByText('Down').focus();
  await scroll(page, 800);
  for (const [href, options] of [
    ['/album/1'],
    ['/album', { scroll: false, focus: false }],
    ['/album?q=a', { replace: true }],
  ]) {
    await go(page, href, options);
    await position(page).toEqual([800, 0]);
    await focused(page).toBe('a');
  }
});
