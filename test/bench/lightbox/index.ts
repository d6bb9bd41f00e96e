import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from '../../../scripts/find-browser.js';
import { startBlog } from '../../browser/lightbox/blog-server.js';
import { gzippedSize } from '../../support/bundle.js';
import { interleave, median } from '../measure.js';
import { FILES, galleryPage, SCRIPTS } from './pages.js';

const ROUNDS = 7;
const COUNTS = [20, 200, 2000];

const blog = await startBlog();
Object.assign(blog.pages, SCRIPTS);
const browser = await chromium.launch({ executablePath: findChromium() });

/** Loads a fresh page, starts one contender on it, and clicks a picture with the mouse. */
async function run(contender, count, isLinked) {
  blog.pages['/'] = galleryPage(count, isLinked);
  const page = await browser.newPage();
  await page.addInitScript({ path: 'test/bench/lightbox/probes.js' });
  await page.goto(blog.url);
  const start = await page.evaluate((src) => window.probes.start(src), `/${contender}.js`);
  const { x, y } = await page.locator('img').nth(3).boundingBox();
  await page.evaluate('void probes.nextClick().then((figures) => Object.assign(window, { figures }))');
  await page.mouse.click(x + 50, y + 50);
  const click = await (await page.waitForFunction('window.figures', null, { polling: 500 })).jsonValue();
  await page.close();
  return { ...start, ...click };
}

/** The median of each figure, by contender and count. */
async function measureAll() {
  const cases = COUNTS.flatMap((count) => [
    [`ours ${count}`, 'ours', count],
    [`photoswipe ${count}`, 'photoswipe', count],
  ]).concat([200, 2000].map((count) => [`unlinked ${count}`, 'ours', count, false]));
  const runs = Object.fromEntries(cases.map(([name]) => [name, []]));
  const contenders = cases.map(([name, ...setUp]) => [name, async () => runs[name].push(await run(...setUp))]);
  await interleave(Object.fromEntries(contenders), ROUNDS);
  return {
    figure: (name, key) => median(runs[name].map((figures) => figures[key])),
    worst: (key) =>
      Math.max(
        ...Object.entries(runs).flatMap(([name, all]) => (name.startsWith('photo') ? [] : all.map((one) => one[key]))),
      ),
  };
}

const verdict = (isMet) => (isMet ? 'met' : 'MISSED');
const round = (value) => Number(value.toFixed(1));
const against = (ours, theirs, unit) =>
  `${round(ours)} ${unit}, PhotoSwipe ${round(theirs)} ${unit}, ratio ${(ours / theirs).toFixed(2)}`;

try {
  const { figure, worst } = await measureAll();
  const both = (count, key) => [figure(`ours ${count}`, key), figure(`photoswipe ${count}`, key)];
  const [ours, theirs] = [FILES.ours, FILES.photoswipe].map((files) =>
    files.reduce((sum, file) => sum + gzippedSize(readFileSync(file)), 0),
  );
  console.log(`Chromium ${browser.version()}, medians of ${ROUNDS} interleaved rounds, each on a fresh page`);
  console.log(`Gzipped, with styles: ${against(ours, theirs, 'B')}. At most 16,000: ${verdict(ours <= 16_000)}`);
  const [fetches, shift] = [worst('fetches'), worst('shift')];
  console.log(
    `Before the first click: ${fetches} fetches, layout shift ${shift}. None: ${verdict(!fetches && !shift)}`,
  );
  for (const count of COUNTS) {
    const [mine, other] = both(count, 'firstFrame');
    console.log(
      `Click to first frame, ${count} pictures: ${against(mine, other, 'ms')}. At most 1: ${verdict(mine <= other)}`,
    );
    console.log(`  to the first frame in which the picture has grown: ${against(...both(count, 'firstMotion'), 'ms')}`);
  }
  for (const count of [200, 2000]) console.log(`Start-up, ${count} pictures: ${against(...both(count, 'time'), 'ms')}`);
  for (const [name, label] of [
    ['ours', 'linked'],
    ['unlinked', 'unlinked'],
  ]) {
    const growth = figure(`${name} 2000`, 'time') / figure(`${name} 200`, 'time');
    console.log(
      `Start-up from 200 ${label} pictures to 2,000: ${round(growth)} times. At most 10: ${verdict(growth <= 10)}`,
    );
  }
  const [few, many] = [200, 2000].map((count) => figure(`ours ${count}`, 'nodes'));
  console.log(`Elements in the viewer: ${few} at 200 pictures, ${many} at 2,000. No more: ${verdict(many <= few)}`);
} finally {
  await browser.close();
  await blog.close();
}
