import { readdirSync } from 'node:fs';
import { albums } from '../../../src/site/gallery/albums.js';
import { axeViolations } from '../../support/axe.js';
import goldenLevels from '../../unit/game/golden-levels.json' with { type: 'json' };
import golden from '../../unit/game/golden-replays.json' with { type: 'json' };
import { expect, heading, test } from './fixtures.js';

const namesIn = (folder) =>
  readdirSync(folder, { recursive: true }).flatMap((file) => (file.endsWith('.md') ? file.slice(0, -3) : []));

/** Each path, and a selector for what shows last on it, if that is not its heading. */
const SECTIONS = {
  home: { '': null, 'no/such/page': null, 'playground?v=2': null },
  docs: { docs: null, 'docs/guide': null, 'docs/limits': null },
  '@slow the whole manual': Object.fromEntries(namesIn('docs').map((name) => [`docs/${name}`, null])),
  playground: { playground: '.winner', 'playground?routes=/{a*}/b%0A/c': '.fault' },
  blog: Object.fromEntries(['', ...namesIn('src/site/blog/posts')].map((name) => [`blog/${name}`, null])),
  gallery: {
    gallery: null,
    ...Object.fromEntries(albums.map(({ name }) => [`gallery/${name}`, null])),
    'gallery/after-dark/rings': 'myriapod-lightbox img[part~="image"]',
  },
  ledger: { ledger: null, 'ledger/expenses': null, 'ledger/budgets': null, 'ledger/data': null },
  game: {
    game: 'canvas',
    'game/scores': null,
    'game/play/quest?level=18': '[data-game-state=ready]',
    'game/play/duel': '[data-game-state=ready]',
    'game/editor': '.editor-status:not(:empty)',
    [`game/level/${goldenLevels.at(-1).code}`]: '[data-game-state=ready]',
    'game/daily': '[data-game-state=ready]',
    [`game/replay/${golden[0].code}`]: '[data-game-state=playing]',
  },
};

const SCREENS = [
  { colorScheme: 'light', width: 1280 },
  { colorScheme: 'dark', width: 360 },
];

test.use({ reducedMotion: 'reduce' });

for (const [section, paths] of Object.entries(SECTIONS)) {
  test(`${section}: each route passes axe in light and dark, keeps to the CSP and fits 360 px`, async ({ page }) => {
    test.slow();
    for (const [path, lastShown] of Object.entries(paths)) {
      await page.goto(path);
      await expect((lastShown ? page.locator(lastShown) : heading(page)).first()).toBeVisible();
      // A replay that runs would take the processor from axe.
      if (path.includes('replay/')) await page.keyboard.press('p');
      for (const { colorScheme, width } of SCREENS) {
        await page.emulateMedia({ colorScheme });
        await page.setViewportSize({ width, height: 740 });
        await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
        expect.soft(await axeViolations(page), `/${path}, ${colorScheme}`).toEqual([]);
        const widest = () =>
          Math.max(
            ...[...document.querySelectorAll('html, .site-header nav')].map((box) => box.scrollWidth - box.clientWidth),
          );
        expect.soft(await page.evaluate(widest), `/${path} overflows ${width} px`).toBe(0);
      }
    }
  });
}

test('the policy is in force: it stops an inline script and an inline style', async ({ page, faults }) => {
  await page.goto('');
  await page.evaluate(() => {
    for (const [tag, text] of Object.entries({ script: 'window.ran = true', style: 'body { opacity: 0 }' })) {
      document.head.append(Object.assign(document.createElement(tag), { textContent: text }));
    }
  });
  await expect
    .poll(() => faults.filter((fault) => fault.startsWith('CSP: ')).sort())
    .toEqual(['CSP: script-src-elem', 'CSP: style-src-elem']);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  faults.length = 0;
});
