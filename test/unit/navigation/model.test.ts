// @vitest-environment happy-dom
// Random steps, in any order and at any pace, on the real browser history over a stand-in for the History API.
import fc from 'fast-check';
import { createRouter, layout, modal, redirect } from 'myriapod';
import { submit } from 'myriapod/forms';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** As in a browser, a move takes a task, a write ends the moves that are waiting, and writes can be refused. */
function stubBrowser() {
  const entries = [{ href: 'http://localhost/a', state: null }];
  const moves = new Set();
  const browser = { refusal: 'none' };
  let index = 0;
  const write =
    (isPush) =>
    (state, _title, href = entries[index].href) => {
      if (browser.refusal === 'throws') throw new DOMException('Too many', 'SecurityError');
      if (browser.refusal === 'ignores') return;
      if (isPush) {
        entries.length = ++index;
        for (const move of moves) clearTimeout(move);
      }
      entries[index] = { href: String(href), state: structuredClone(state) };
    };
  const go = (delta) => {
    if (!entries[index + delta]) return;
    index += delta;
    dispatchEvent(new Event('popstate'));
  };
  vi.stubGlobal('history', {
    get state() {
      return entries[index].state;
    },
    get length() {
      return entries.length;
    },
    pushState: write(true),
    replaceState: write(false),
    go: (delta) => moves.add(setTimeout(go, 1, delta)),
  });
  vi.stubGlobal('location', {
    get href() {
      return entries[index].href;
    },
    replace() {},
  });
  return browser;
}

const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const delay = fc.constantFrom(0, 0, 5, 40, 400);
const step = fc.record({
  act: fc.constantFrom(
    'push',
    'replace',
    'redirect',
    'fragment',
    'modal',
    'go',
    'go',
    'action',
    'action that redirects',
    'submit',
    'refresh',
    'refused URL',
  ),
  page: fc.constantFrom('a', 'b', 'c', 'skeleton'),
  delta: fc.constantFrom(-2, -1, -1, 1, 2),
  isBlocked: fc.boolean(),
  refusal: fc.constantFrom('none', 'none', 'none', 'throws', 'ignores'),
  loadMs: delay,
  answerMs: delay,
  pauseMs: fc.constantFrom(2, 20, 200, 700),
});

function createApp(settings) {
  const outlet = document.body.appendChild(document.createElement('main'));
  const router = createRouter({ outlet });
  const load = () => wait(settings.loadMs);
  const shell = () => document.createRange().createContextualFragment('<div data-outlet></div>');
  layout(router, { load }, shell);
  router.get('/{page}', { load }, ({ params }) => `/${params.page}`);
  router.get('/skeleton', { load, pending: () => 'Loading' }, () => '/skeleton');
  router.get('/photo/{page}', { load, modal }, ({ url }) => url.pathname);
  router.get('/to/{page}', { load }, ({ params }) => redirect(`/${params.page}`));
  router.post('/save', load);
  router.post('/save/{page}', { load }, ({ params }) => redirect(`/${params.page}`));
  router.onError((_error, { url }) => url.pathname);
  router.block(() => {
    const { isBlocked, answerMs } = settings;
    return wait(answerMs).then(() => isBlocked);
  });
  return { router, outlet };
}

const ACTS = {
  push: (router, { page }) => router.navigate(`/${page}`),
  replace: (router, { page }) => router.navigate(`/${page}`, { replace: true }),
  redirect: (router, { page }) => router.navigate(`/to/${page}`),
  fragment: (router, { page }) => router.navigate(`#${page}`),
  modal: (router, { page }) => router.navigate(`/photo/${page}`),
  go: (_router, { delta }) => history.go(delta),
  action: (router) => router.navigate('/save', { method: 'POST' }),
  'action that redirects': (router, { page }) => router.navigate(`/save/${page}`, { method: 'POST' }),
  submit: (router) => submit(router, '/save'),
  refresh: (router) => router.refresh(),
  'refused URL': (router) => router.navigate('//other.test'),
};

test('every navigation settles, the address and the page agree, and no timer is left', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 16, size: 'max' }), async (steps) => {
      const browser = stubBrowser();
      const settings = { loadMs: 0 };
      const { router, outlet } = createApp(settings);
      let unsettled = 0;
      router.on('start', () => unsettled++);
      router.on('end', () => unsettled--);
      try {
        router.start();
        await vi.advanceTimersByTimeAsync(10);
        for (const one of steps) {
          Object.assign(settings, one);
          browser.refusal = one.refusal;
          unsettled++;
          Promise.resolve(ACTS[one.act](router, one)).then(() => unsettled--);
          await vi.advanceTimersByTimeAsync(one.pauseMs);
        }
        browser.refusal = 'none';
        await vi.advanceTimersByTimeAsync(15_000);

        const { url } = router.current;
        const shown = (document.querySelector('dialog') ?? outlet).textContent;
        expect({ unsettled, pending: router.pending, timers: vi.getTimerCount() }).toEqual({ unsettled: 0, timers: 0 });
        expect([location.href, shown]).toEqual([url.href, url.pathname]);
      } finally {
        router.stop();
        outlet.remove();
        vi.clearAllTimers();
      }
    }),
    { numRuns: 300 },
  );
});
