import { expect } from '@playwright/test';
import fc from 'fast-check';
import { go, test, valueIn } from '../../support/router-app.js';

function app(library, outlet, kind) {
  const router = library.createRouter({ outlet, history: library[kind]() });
  router.get('/{page*}', ({ params, state }) => `${params.page}:${state ?? ''}`);
  library.addRedirect(router, '/moved', '/there');
  router.block(() => window.blocks?.() ?? false);
  return router;
}

const VARIANTS = [
  ['memoryHistory', false],
  ['browserHistory', false],
  ['hashHistory', false],
  ['browserHistory', true],
  ['hashHistory', true],
];

for (const [kind, withoutNavigationApi] of VARIANTS) {
  test.describe(`${kind}${withoutNavigationApi ? ' without the Navigation API' : ''}`, () => {
    const move = (page, delta) => page.evaluate((delta) => router.history.go(delta), delta);
    const isAt = (page, text) =>
      valueIn(
        page,
        `[router.history.url.pathname, document.querySelector('main').textContent, router.pending]`,
      ).toEqual([`/${text.split(':')[0]}`, text, undefined]);
    /** Refuses a move, and waits until the blocker has been asked. */
    async function refuse(page, delta) {
      await page.evaluate(() => {
        window.asked = 0;
        window.blocks = async () => ++window.asked > 0;
      });
      await move(page, delta);
      await valueIn(page, 'asked').toBe(1);
    }
    const allow = (page) => page.evaluate(() => delete window.blocks);

    test.beforeEach(({ open }) => open('/', app, { arg: kind, withoutNavigationApi }));

    test('links, state, replacing and redirects make the stack that Back and Forward walk', async ({ page }) => {
      await go(page, '/a', { state: 1 });
      await go(page, '/b');
      await go(page, 'c?x=1#y', { replace: true, state: 2 });
      await page.evaluate(() => {
        document.body.append(
          Object.assign(document.createElement('a'), { href: router.history.href('/moved'), text: 'Link' }),
        );
      });
      await page.getByText('Link').click();
      await isAt(page, 'there:');
      await move(page, -1);
      await isAt(page, 'c:2');
      expect(await page.evaluate('router.current.url.search + router.current.url.hash')).toBe('?x=1#y');
      await move(page, -2);
      await isAt(page, ':');
      await move(page, 1);
      await isAt(page, 'a:1');
    });

    test('random navigations agree with a model of the stack', async ({ page }) => {
      const step = fc.record({
        act: fc.constantFrom('push', 'push', 'replace', 'go', 'go', 'refused'),
        pick: fc.nat(),
      });
      const stack = [':'];
      let index = 0;
      for (const [count, { act, pick }] of fc.sample(step, { seed: 7, numRuns: 24 }).entries()) {
        const delta = (pick % stack.length) - index;
        if (act === 'push' || act === 'replace') {
          await go(page, `/p${count}`, { replace: act === 'replace', state: count });
          if (act === 'push') stack.length = ++index;
          stack[index] = `p${count}:${count}`;
        } else if (delta && act === 'go') {
          await move(page, delta);
          index += delta;
        } else if (delta) await refuse(page, delta);
        await isAt(page, stack[index]);
        await allow(page);
      }
    });

    if (kind === 'memoryHistory') return;

    test('a refused jump leaves the stack as it was, after a reload and past entries that others pushed', async ({
      page,
    }) => {
      await go(page, '/a');
      await page.evaluate(() => history.pushState({ theirs: true }, ''));
      await go(page, '/b', { state: 'kept' });
      await go(page, '/c');
      await move(page, -1);
      await isAt(page, 'b:kept');
      await page.reload();
      await isAt(page, 'b:kept');
      for (const delta of [-2, 1, -3]) {
        await refuse(page, delta);
        await isAt(page, 'b:kept');
      }
      await allow(page);
      await move(page, 1);
      await isAt(page, 'c:');
      await move(page, -2);
      await valueIn(page, 'history.state').toEqual({ theirs: true });
    });

    test('a refused Back returns to the entry that others pushed on top', async ({ page }) => {
      await go(page, '/a');
      await page.evaluate(() => history.pushState('theirs', ''));
      await refuse(page, -2);
      await valueIn(page, 'history.state').toBe('theirs');
    });

    test('the address ends up right when the browser refuses writes for a while', async ({ page }) => {
      const statuses = await page.evaluate(async () => {
        history.pushState = history.replaceState = () => {
          // As WebKit does, which gives a new copy of the state after each call.
          Object.defineProperty(history, 'state', { value: { ...history.state }, configurable: true });
          throw new DOMException('Too many', 'SecurityError');
        };
        const statuses = [];
        for (const href of ['/a', '/b'])
          statuses.push((await router.navigate(href, { replace: href === '/b' })).status);
        delete history.pushState;
        delete history.replaceState;
        delete history.state;
        return statuses;
      });
      expect(statuses).toEqual(['done', 'done']);
      await isAt(page, 'b:');
      await move(page, -1);
      await isAt(page, ':');
      await move(page, 1);
      await valueIn(page, 'location.href').toMatch(/\/b$/);
    });
  });
}

test("an entry keeps its state when the browser refuses the last write of a fragment's page", async ({
  page,
  open,
}) => {
  await open('/', app, { arg: 'browserHistory', body: '<p id="part">Part</p>' });
  await page.evaluate(async () => {
    history.replaceState = (...args) => {
      if (history.state === null) throw new DOMException('Too many', 'SecurityError');
      History.prototype.replaceState.apply(history, args);
    };
    await router.navigate('/a#part', { state: 7 });
    delete history.replaceState;
  });
  await valueIn(page, '[history.state?.state, location.hash]').toEqual([7, '#part']);
});

test('a hash history follows a typed address, and no fragment names another host', async ({ page, open }) => {
  const origin = await open('/shop/index.html?x#/deep', app, { arg: 'hashHistory' });
  await expect(page.locator('main')).toHaveText('deep:');
  await page.evaluate("location.hash = '#//other.test/x'");
  await expect(page.locator('main')).toHaveText('/other.test/x:');
  await go(page, '#/a');
  await go(page, '#part');
  await expect(page).toHaveURL(`${origin}/shop/index.html?x#/a#part`);
});

test("a refused jump over a frame's entries is undone", async ({ page, open }) => {
  await open('/a', app, { arg: 'browserHistory', body: '<iframe srcdoc="Frame"></iframe>' });
  await page.evaluate(
    "frames[0].history.pushState(1, '', 'about:srcdoc#1'), frames[0].history.pushState(2, '', 'about:srcdoc#2')",
  );
  await go(page, '/b');
  await page.evaluate('window.blocks = () => (window.asked = true), history.go(-3)');
  await valueIn(page, '[window.asked, location.pathname]').toEqual([true, '/b']);
});

test('a blocker guards unloading', async ({ page, open }) => {
  await open('/', app, { arg: 'browserHistory' });
  const isGuarded = () => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  expect(await isGuarded()).toBe(false);
  await page.evaluate('window.blocks = () => true');
  expect(await isGuarded()).toBe(true);
  await page.evaluate('router.stop()');
  expect(await isGuarded()).toBe(false);
});
