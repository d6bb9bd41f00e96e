import { deepEqual, equal, ok } from 'node:assert/strict';
import { after, test } from 'node:test';
import { buildChunkApp, hostChunkApp } from '../support/chunk-apps.js';
import { routerPage, serveApp } from '../support/router-app.js';
import serveSite from '../support/serve-site.js';
import { eventually, startWebKit } from './webdriver.js';

const [RIGHT, UP, ESCAPE] = ['\ue014', '\ue013', '\ue00c'];

const ROUTER = routerPage(
  `({ createRouter, html }, outlet) => {
    const router = createRouter({ outlet });
    router.get('/{page?}', ({ params }) => html('<h1>' + params.page + '</h1><p style="height:4000px"><p id="end">End'));
    router.block(() => window.blocking);
    return router;
  }`,
  { body: '<a href="/b" style="position:fixed;left:300px">Link</a>' },
);
const square = (color) =>
  `<img alt="${color}" width="200" src="data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="900" height="600"><rect width="900" height="600" fill="${color}"/></svg>`)}">`;
const BLOG = `<!doctype html><script src="/dist/lightbox.js" defer></script><article>${square('teal')}${square('gold')}</article>`;

let html = '';
const app = await serveApp(() => html);
const stopSite = await serveSite();
const browser = await startWebKit();
console.log(`WebKit ${browser.version}`);
after(() => Promise.all([browser.close(), app.close(), stopSite()]));

const becomes = (expression, wanted) => eventually(async () => deepEqual(await browser.evaluate(expression), wanted));
const isAt = (page, top) =>
  becomes("[location.pathname, document.querySelector('h1').textContent, Math.round(scrollY)]", [
    `/${page}`,
    page,
    top,
  ]);

test('the router follows links and Back, restores scroll and undoes a blocked move', async () => {
  html = ROUTER;
  await browser.goto(`${app.url}/a`);
  await isAt('a', 0);
  await browser.evaluate('scrollTo(0, 900)');
  await browser.click('a');
  await isAt('b', 0);
  await browser.evaluate(
    "void (window.blocking = true, router.on('end', ({ status }) => (window.last = status)), history.back())",
  );
  await becomes('window.last', 'blocked');
  await isAt('b', 0);
  await browser.evaluate('window.blocking = false, history.back()');
  await isAt('a', 900);
});

test("a missing chunk gets one reload in WebKit's own words, for a 404 and for HTML in its place", async () => {
  const built = await buildChunkApp('vite');
  for (const answersWithHtml of [false, true]) {
    const files = new Map(built);
    const host = await hostChunkApp(files);
    try {
      await browser.goto(host.url);
      await becomes('window.started', true);
      // A deploy gives the chunk a new name. Under the old one, WebKit would remember the failure through the reload.
      files.set('/main.js', String(built.get('/main.js')).replaceAll('lazy.js', 'lazy-2.js'));
      files.set('/lazy-2.js', built.get('/lazy.js'));
      Object.assign(host, { lost: '/lazy.js', answersWithHtml });
      await browser.evaluate("void router.navigate('/lazy')");
      await becomes("[document.querySelector('main').textContent, loads]", ['Lazy', 2]);
    } finally {
      await host.close();
    }
  }
});

test("another page's fragment becomes the target, in one entry that keeps its state", async () => {
  html = ROUTER;
  await browser.goto(`${app.url}/a`);
  await becomes('window.started', true);
  const entries = await browser.evaluate('history.length');
  await browser.evaluate("void router.navigate('/b#end', { state: 7 })");
  const seen =
    "[document.querySelector(':target')?.id, scrollY > 3000, history.length, router.history.state, location.hash]";
  await becomes(seen, ['end', true, entries + 1, 7, '#end']);
});

test('the router outlives the limit on history writes, and the address ends up right', async () => {
  html = ROUTER;
  await browser.goto(`${app.url}/a`);
  await becomes('window.started', true);
  const [statuses, pathname] = await browser.evaluate(`(async () => {
    const statuses = new Set();
    for (let page = 1; page <= 150; page++) statuses.add((await router.navigate('/' + page, { replace: true })).status);
    return [[...statuses], location.pathname];
  })()`);
  deepEqual(statuses, ['done']);
  ok(pathname !== '/150', 'WebKit took all the writes, so this proves nothing.');
  await isAt('150', 0);
});

test('the lightbox opens, moves on, and closes by Escape and by Back', async () => {
  html = BLOG;
  const shown =
    "document.querySelector('myriapod-lightbox')?.shadowRoot.querySelector('dialog[open] [part~=caption]')?.textContent ?? null";
  await browser.goto(`${app.url}/post`);
  await browser.click('img');
  await becomes(shown, 'teal');
  await browser.press(RIGHT);
  await becomes(shown, 'gold');
  await browser.press(ESCAPE);
  await becomes(`[${shown}, location.hash]`, [null, '']);
  await browser.click('img');
  await becomes(shown, 'teal');
  await browser.evaluate('history.back()');
  await becomes(`[${shown}, location.pathname]`, [null, '/post']);
});

test('the game plays on the built site until it is over', async () => {
  const game = "document.querySelector('[data-game-state]').dataset";
  await browser.goto(`${process.env.SITE_URL}game/play/strict?seed=7`);
  await becomes(`${game}.gameState`, 'ready');
  await eventually(async () => {
    await browser.press(UP);
    ok(Number(await browser.evaluate(`${game}.tick`)) > 0);
  });
  await becomes(`${game}.gameState`, 'over');
  equal(await browser.evaluate(`${game}.tick`), '8');
});
