import { expect } from '@playwright/test';
import { go, test, valueIn } from '../../support/router-app.js';

function preloading({ createRouter, preload }, outlet) {
  const router = createRouter({ outlet });
  window.calls = [];
  router.get('/', () => 'Home');
  router.get('/{name}', { load: ({ params }) => calls.push(`load ${params.name}`) }, ({ params }) =>
    calls.push(`show ${params.name}`),
  );
  preload(router, { delay: 0 });
  return router;
}

test('links preload on hover, focus or sight, and the click uses the result once', async ({ page, open }) => {
  const body = `<p><a href="/never" data-preload="none">Never</a> <a href="/hover">Hover</a> <a href="/focus">Focus</a></p>
    <p style="margin-top:3000px"><a href="/sight" data-preload="sight">Sight</a></p>`;
  await open('/', preloading, { body });
  await page.getByText('Never').hover();
  await page.getByText('Hover').hover();
  await valueIn(page, 'calls').toEqual(['load hover']);
  await page.getByText('Focus').focus();
  await valueIn(page, 'calls').toEqual(['load hover', 'load focus']);
  await page.mouse.move(0, 0);
  await page.getByText('Sight').scrollIntoViewIfNeeded();
  await valueIn(page, 'calls.slice(2)').toEqual(['load sight']);
  await go(page, '/hover');
  await go(page, '/hover');
  await valueIn(page, "calls.filter((call) => call.endsWith('hover'))").toEqual([
    'load hover',
    'show hover',
    'load hover',
    'show hover',
  ]);
});

test('a link that comes after its page preloads on sight too', async ({ page, open }) => {
  await open('/', preloading);
  await expect(page.locator('main')).toHaveText('Home');
  await page.evaluate(() => {
    const link = (name) => `<a href="/${name}" data-preload="sight">${name}</a>`;
    document.querySelector('main').innerHTML = `${link('alone')} <p>${link('inside')} <a href="/plain">plain</a></p>`;
  });
  await valueIn(page, 'calls.toSorted()').toEqual(['load alone', 'load inside']);
});

function animated({ createRouter, viewTransitions, progressBar }, outlet, reduced) {
  const router = createRouter({ outlet });
  const { startViewTransition } = document;
  window.transitions = 0;
  window.matchMedia = (query) => ({ matches: reduced && query.includes('reduce') });
  document.startViewTransition = (update) => ++window.transitions && startViewTransition.call(document, update);
  router.get('/slow', () => new Promise((resolve) => (window.finish = resolve)));
  router.get('/{name?}', ({ params }) => params.name ?? 'home');
  viewTransitions(router);
  progressBar(router, { delay: 0 });
  return router;
}

test('a change of page is animated, but not after a swipe that the browser animated', async ({ page, open }) => {
  await open('/', animated);
  expect(await page.evaluate("Promise.all([router.navigate('/a'), router.navigate('/b')])")).toEqual([
    { status: 'cancelled' },
    { status: 'done' },
  ]);
  await expect(page.locator('main')).toHaveText('b');
  await valueIn(page, 'transitions').toBe(1);
  await page.evaluate(
    "Object.defineProperty(PopStateEvent.prototype, 'hasUAVisualTransition', { value: true }), history.back()",
  );
  await expect(page.locator('main')).toHaveText('home');
  await valueIn(page, 'transitions').toBe(1);
});

test('reduced motion turns transitions off', async ({ page, open }) => {
  await open('/', animated, { arg: true });
  await go(page, '/a');
  await valueIn(page, 'transitions').toBe(0);
});

test('a slow navigation shows one progress bar and a busy outlet until it ends', async ({ page, open }) => {
  await open('/', animated, { arg: true });
  await page.evaluate("void router.navigate('/slow')");
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.evaluate("void router.navigate('/slow?again')");
  await expect(page.getByRole('progressbar')).toHaveCount(1);
  await expect(page.locator('main')).toHaveAttribute('aria-busy', 'true');
  await page.evaluate("finish('Done')");
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(page.locator('main')).not.toHaveAttribute('aria-busy');
});
