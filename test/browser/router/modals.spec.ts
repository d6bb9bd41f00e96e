// Modal routes and background reloads in the DOM outlet, where each draw builds new nodes.
import { expect } from '@playwright/test';
import { go, test, valueIn } from '../../support/router-app.js';

function app({ createRouter, forms, html, modal }, outlet) {
  const router = createRouter({ outlet });
  const gap = '<p style="height:3000px"></p>';
  let loads = 0;
  forms(router);
  router.get('/', () =>
    html(`<h1>Feed ${++loads}</h1><a id="open" href="/photo" style="position:fixed;right:0">Open</a>
      <form method="post" action="/like" data-background><button>Like</button></form>
      <form method="post" action="/note" data-guard><input name="draft"></form>${gap}`),
  );
  router.get('/photo', { modal }, () =>
    html(`<h1>Photo</h1><input id="find"><form method="dialog"><button>Close</button></form>${gap}`),
  );
  router.get('/other', () => 'Other');
  router.post('/like', () => {});
  return router;
}

test('focus survives a modal and its page being built anew', async ({ page, open }) => {
  await open('/', app);
  await page.getByText('Open').click();
  await page.locator('#find').focus();
  await go(page, '?q=a', { replace: true });
  await page.evaluate('router.refresh()');
  await expect(page.locator('#find')).toBeFocused();
  await page.getByText('Close').click();
  await expect(page.locator('dialog')).toHaveCount(0);
  await expect(page.getByRole('heading')).toHaveText('Feed 2');
  await expect(page.getByText('Open')).toBeFocused();
});

test("the scroll position under a modal is the page's, not the modal's", async ({ page, open }) => {
  await open('/', app);
  await page.evaluate('scrollTo(0, 1800)');
  await go(page, '/photo');
  await go(page, '/other');
  await page.evaluate('history.back()');
  await expect(page.locator('main h1')).toHaveText('Photo');
  await valueIn(page, 'scrollY').toBe(0);
  await page.evaluate('history.back()');
  await valueIn(page, 'scrollY').toBe(1800);
});

test('a background submission leaves a guarded draft alone', async ({ page, open }) => {
  await open('/', app);
  await page.getByText('Like').press('Enter');
  await expect(page.getByRole('heading')).toHaveText('Feed 2');
  await page.locator('input').fill('Draft');
  await page.getByText('Like').press('Enter');
  await expect(page.locator('[aria-busy]')).toHaveCount(0);
  await expect(page.locator('input')).toHaveValue('Draft');
});
