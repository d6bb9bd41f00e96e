import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../../../scripts/find-browser.js';
import { startBlog } from '../../browser/lightbox/blog-server.js';
import { gzippedSize } from '../../support/bundle.js';
import { interleave, median } from '../measure.js';
import { FILES, galleryPage, PICTURE, SCRIPTS } from './pages.js';

/** For each number of pictures, the most that our first frame may take, as a ratio to PhotoSwipe's. */
const FIRST_FRAME_LIMITS = { 20: 1, 200: 1, 2000: 1.2 };
const COUNTS = Object.keys(FIRST_FRAME_LIMITS).map(Number);
/** Rounds of clicks go on for this many milliseconds, so that a quiet machine gives more of them. */
const CLICKING_TIME = 75_000;
const START_UP_ROUNDS = 9;

const blog = await startBlog();
Object.assign(blog.pages, SCRIPTS);
const browser = await chromium.launch(chromiumOptions());
const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
await context.addInitScript({ path: 'test/bench/lightbox/probes.js' });

/** Each case's figures, one set a round. */
const runs = {};

/** Loads a fresh page, starts one contender on it, and records that with what `measure` gives. */
async function run(name, contender, html, measure) {
  blog.pages['/'] = html;
  const page = await context.newPage();
  await page.goto(blog.url);
  await page.mouse.move(...PICTURE);
  const start = await page.evaluate((src) => window.probes.start(src), `/${contender}.js`);
  runs[name] = [...(runs[name] ?? []), { ...start, ...(await measure?.(page)) }];
  await page.close();
}

async function click(page) {
  await page.evaluate('void (window.figures = probes.nextClick())');
  await page.mouse.down();
  await page.mouse.up();
  return page.evaluate('figures');
}

async function inspectOpen(page) {
  await click(page);
  return page.evaluate('probes.inspectOpen()');
}

/** Gives the number of rounds of clicks. In each, the two contenders run back to back, and take turns to go first. */
async function measureAll() {
  const unlinked = [200, 2000].map((count) => [
    count,
    () => run(`unlinked ${count}`, 'ours', galleryPage(count, false)),
  ]);
  await interleave(Object.fromEntries(unlinked), START_UP_ROUNDS);
  for (const count of [200, 2000]) await run(`open ${count}`, 'ours', galleryPage(count), inspectOpen);
  await run('photoswipe open', 'photoswipe', galleryPage(200), inspectOpen);
  const contenders = ['ours', 'photoswipe'];
  let rounds = 0;
  for (const end = Date.now() + CLICKING_TIME; Date.now() < end; rounds++, contenders.reverse()) {
    for (const count of COUNTS) {
      for (const contender of contenders) await run(`${contender} ${count}`, contender, galleryPage(count), click);
    }
  }
  return rounds;
}

const valuesOf = (name, key) => runs[name].map((figures) => figures[key]);
const figure = (name, key) => median(valuesOf(name, key));
const worst = (key) =>
  Math.max(...Object.keys(runs).flatMap((name) => (name.startsWith('photoswipe') ? [] : valuesOf(name, key))));

/** The median of the rounds' own ratios, with its 95% interval by the sign test. */
function pairedRatio(count, key) {
  const theirs = valuesOf(`photoswipe ${count}`, key);
  const ratios = valuesOf(`ours ${count}`, key)
    .map((ours, round) => ours / theirs[round])
    .sort((a, b) => a - b);
  const outside = Math.max(0, Math.floor((ratios.length - 1.96 * Math.sqrt(ratios.length) - 1) / 2));
  return { ratio: median(ratios), interval: `${ratios[outside].toFixed(2)} to ${ratios.at(-1 - outside).toFixed(2)}` };
}

const verdict = (isMet) => (isMet ? 'met' : 'MISSED');
const round = (value) => Number(value.toFixed(1));
const against = (ours, theirs, unit, ratio = ours / theirs) =>
  `${round(ours)} ${unit}, PhotoSwipe ${round(theirs)} ${unit}, ratio ${ratio.toFixed(2)}`;

try {
  const rounds = await measureAll();
  const both = (count, key) => [figure(`ours ${count}`, key), figure(`photoswipe ${count}`, key)];
  const [ours, theirs] = [FILES.ours, FILES.photoswipe].map((files) =>
    files.reduce((sum, file) => sum + gzippedSize(readFileSync(file)), 0),
  );
  console.log(`Chromium ${browser.version()}, medians of ${rounds} interleaved rounds, each on a fresh page`);
  console.log(`Gzipped, with styles: ${against(ours, theirs, 'B')}. At most 26,000: ${verdict(ours <= 26_000)}`);
  const [fetches, shift] = [worst('fetches'), worst('shift')];
  console.log(
    `Before the first click: ${fetches} fetches, layout shift ${shift}. None: ${verdict(!fetches && !shift)}`,
  );
  const areas = ['open 200', 'photoswipe open'].map((name) => figure(name, 'area'));
  console.log(
    `Area of a captioned photograph at 1,280 by 800: ${against(...areas, 'px')}. At least 0.9: ${verdict(areas[0] / areas[1] >= 0.9)}`,
  );
  for (const count of COUNTS) {
    const [frame, motion] = ['firstFrame', 'firstMotion'].map((key) => {
      const { ratio, interval } = pairedRatio(count, key);
      return { ratio, text: `${against(...both(count, key), 'ms', ratio)} (95%: ${interval})` };
    });
    const limit = FIRST_FRAME_LIMITS[count];
    console.log(
      `Click to first frame, ${count} pictures: ${frame.text}. At most ${limit}: ${verdict(frame.ratio <= limit)}`,
    );
    console.log(`  to the first frame in which the picture has grown: ${motion.text}`);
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
  const [few, many] = [200, 2000].map((count) => figure(`open ${count}`, 'nodes'));
  console.log(`Elements in the viewer: ${few} at 200 pictures, ${many} at 2,000. No more: ${verdict(many <= few)}`);
} finally {
  await browser.close();
  await blog.close();
}
