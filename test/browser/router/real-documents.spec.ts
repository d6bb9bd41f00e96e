// The same pages are served once as real documents and once through the router, and the same steps are taken in both.
// Address, history length, title, scroll, focus, `:target` and what is revealed must agree.
//
// The intended differences:
// 1. Where a browser leaves focus on the body, the router puts it on the fragment's target, the heading or the outlet,
//    so that a screen reader starts there. `observe` counts these, which have tabindex="-1", as the body.
// 2. After a link to `#` or `#top`, and on Back within a page, focus can stay on the link. It counts as the body too.
// 3. A hash history cannot set `:target`, since its fragment is the whole address, and it has no text fragments.
// 4. A link to the address on show starts at the top. Chromium treats it as a reload, and keeps the position.
// 5. From one page of a route to another, a field or a button keeps focus, so that a search box can be typed in.
import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { serve } from '../../support/loopback-server.js';
import { routerPage, serveApp } from '../../support/router-app.js';

const GAP = '<div style="height:2000px"></div>';
const PAGES = {
  '/a': `<h1>A</h1>${GAP}<p id="part">Part</p>${GAP}`,
  '/b': `<h1>B</h1><input name="description">${GAP}<a name="description" data-id="anchor">Anchor</a>${GAP}
    <p id="é x">Accent</p>${GAP}<p id="100%">Per cent</p>${GAP}<button id="button">Button</button>${GAP}<p>A rare word</p>${GAP}`,
  '/faq': `<h1>FAQ</h1>${GAP}<details id="outer"><summary id="title">Title</summary><details id="inner"><summary>More</summary>
    <p id="why">Why</p></details></details>${GAP}<div id="folded" hidden="until-found"><p id="found">Found</p></div>
    ${GAP}<p id="never" hidden>Never</p>${GAP}`,
  '/top': `<h1>Top</h1>${GAP}<p id="top">Not the top</p>${GAP}`,
  '/form': `<h1>Form</h1><dialog><button autofocus>Closed</button></dialog><input autofocus disabled>
    <p inert><input autofocus></p><input autofocus hidden><input id="field" autofocus>${GAP}<p id="part">Part</p>${GAP}`,
};
const REDIRECTS = { '/old': '/a', '/older': '/old', '/elsewhere': '/faq#why', '/cleared': '/a#' };
const FRAME = `<meta name="description" content="A page"><style>body{margin:0}</style>
  <a id="link" style="position:fixed;right:0;top:0" href="/">Link</a><p id="banner">Banner</p>`;

function serveDocuments() {
  return serve(({ url }, response) => {
    const path = url.split('?')[0];
    if (REDIRECTS[path]) return response.writeHead(302, { location: REDIRECTS[path] }).end();
    response.setHeader('content-type', 'text/html');
    response.end(`<!doctype html><html lang="en"><meta charset="utf-8"><title>${path}</title><body>${FRAME}
      <main>${PAGES[path]}</main><script>window.started = true</script>`);
  });
}

function app(library, outlet, { pages, redirects, kind }) {
  const router = library.createRouter({ outlet, history: library[kind]() });
  for (const [path, body] of Object.entries(pages)) router.get(path, { title: path }, () => library.html(body));
  for (const [from, to] of Object.entries(redirects)) router.get(from, () => library.redirect(to));
  return router;
}

async function observe(isHashed) {
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  if (!window.started || document.readyState !== 'complete' || window.router?.pending) return undefined;
  const name = (element) => element?.id || element?.dataset.id || element?.localName;
  const { activeElement } = document;
  return {
    address: isHashed ? location.hash.slice(1) : location.href.slice(location.origin.length),
    entries: history.length,
    title: document.title,
    scroll: Math.round(scrollY),
    focus: activeElement.matches('[tabindex="-1"],#link') ? 'body' : name(activeElement),
    target: name(document.querySelector(':target')),
    revealed: [...document.querySelectorAll('details[open],#folded:not([hidden])')].map(name),
  };
}

/** A step is an `href` to follow, a position to scroll to, or a move in the history. */
async function take(page, step, { byScript = false } = {}) {
  if (typeof step === 'number') await page.evaluate((top) => scrollTo(0, top), step);
  else if (step === 'reload') await page.reload();
  else if (step === 'back' || step === 'forward') {
    const before = await page
      .evaluate(`window.moves = 0, addEventListener('popstate', () => moves++), history.${step}(), moves`)
      .catch(() => 0);
    await expect.poll(() => page.evaluate('window.moves').catch(() => before)).not.toBe(before);
  } else if (byScript) await page.evaluate((href) => router.navigate(href), step);
  else {
    await page.evaluate((href) => document.getElementById('link').setAttribute('href', href), step);
    await page.click('#link');
  }
}

/** What the real document comes to rest at. */
async function atRest(page) {
  let last: unknown;
  const isStill = async () => {
    const before = last;
    last = await page.evaluate(observe).catch(() => undefined);
    return last !== undefined && JSON.stringify(last) === JSON.stringify(before);
  };
  await expect.poll(isStill, { intervals: [0] }).toBe(true);
  return last;
}

const TOURS = {
  'fragments that reveal': ['/a', '/faq#why', '/a', '/faq#title', '#found', '#never', '#why', '/a', '/faq#found'],
  'fragments by name and in odd spellings': [
    '/a',
    '/b#description',
    '#%C3%A9%20x',
    '/a#nothing',
    '/b#100%',
    '/a',
    '/b#button',
  ],
  'the top': ['/a#part', '#', 900, '#top', 900, '#TOP', '/top#top', '/a#top', '/b#'],
  redirects: ['/b', '/old#part', '/b', '/older#part', '/elsewhere#part', '/cleared#part', 'back', 'back'],
  focus: ['/a', '/form', '/a', '/form#part', '/a', '/form#nothing'],
  'a target outside the outlet': ['/a', '#banner', '/b', '/a#banner', '?x'],
  'Back, Forward and reload': [
    '/a',
    700,
    '#part',
    2500,
    '/b#button',
    300,
    'back',
    'back',
    'forward',
    'reload',
    'forward',
  ],
};

const WAYS = {
  'by link': { kind: 'browserHistory' },
  'by navigate, without the Navigation API': { kind: 'browserHistory', byScript: true, withoutNavigationApi: true },
  'in a hash history': { kind: 'hashHistory' },
};

async function compare(context, [start, ...steps], { kind, byScript, withoutNavigationApi }) {
  const isHashed = kind === 'hashHistory';
  const arg = { pages: PAGES, redirects: REDIRECTS, kind };
  const servers = [
    await serveDocuments(),
    await serveApp(() => routerPage(app, { body: FRAME, arg, withoutNavigationApi })),
  ];
  const [real, routed] = [await context.newPage(), await context.newPage()];
  try {
    await real.goto(servers[0].url + start);
    await routed.goto(servers[1].url + (isHashed ? '/#' : '') + start);
    for (const [index, step] of [undefined, ...steps].entries()) {
      await real.bringToFront();
      if (step !== undefined) await take(real, step);
      const expected = await atRest(real);
      await routed.bringToFront();
      if (step !== undefined) await take(routed, step, { byScript });
      await expect
        .poll(() => routed.evaluate(observe, isHashed).catch(() => undefined), {
          message: [start, ...steps.slice(0, index)].join(' > '),
        })
        .toEqual(isHashed ? { ...expected, target: undefined } : expected);
    }
  } finally {
    for (const server of servers) await server.close();
  }
}

for (const [way, options] of Object.entries(WAYS)) {
  const tags = way === 'by link' ? '@chromium' : '@chromium @slow';
  for (const [name, tour] of Object.entries(TOURS)) {
    test(`${name}, ${way}, as between real documents ${tags}`, ({ context }) => compare(context, tour, options));
  }
}

test('a text fragment makes one entry, and is scrolled to @chromium', ({ context }) =>
  compare(context, ['/a', '/b#:~:text=rare%20word', '/a#part:~:text=absent', 'back'], WAYS['by link']));

test('a random tour goes as between real documents @chromium', ({ context }) => {
  const fragments = ['#part', '#why', '#', '#description', '#nothing', '#banner', '#found'];
  const move = fc.record({
    path: fc.constantFrom('/a', '/b', '/faq', '/top', '/old', ''),
    fragment: fc.constantFrom(...fragments),
    top: fc.nat(3000),
    looksBack: fc.boolean(),
  });
  // Each page has a query of its own, so that no step is a link to the address on show.
  const steps = fc
    .sample(move, { seed: Number(process.env.SEED ?? 7), numRuns: 10 })
    .flatMap(({ path, fragment, top, looksBack }, index) =>
      path ? [`${path}?${index}${fragment}`, top, ...(looksBack ? ['back', 'forward'] : [])] : [fragment, top],
    );
  return compare(context, ['/b', ...steps], WAYS['by link']);
});
