import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { chromiumOptions } from '../../../scripts/find-browser.js';
import { serve } from '../../support/loopback-server.js';
import { interleave, median } from '../measure.js';

const WARM_UP = 600;
const NAVIGATIONS = 200;
const ROUNDS = 11;

const CONTENDERS = {
  Myriapod: { app: 'myriapod', options: { scroll: false, focus: false, announce: false } },
  'Myriapod, with scroll, focus and announcing': { app: 'myriapod' },
  'TanStack Router': { app: 'tanstack', isPeer: true },
  'React Router': { app: 'react-router', isPeer: true },
  'React Router, with flushSync': { app: 'react-router', options: { flushSync: true }, isPeer: true },
};

// Only an isolated page gets a clock that is good to 5 µs.
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

async function bundleApp(name) {
  const { outputFiles } = await build({
    entryPoints: [`test/bench/react/apps/${name}.tsx`],
    // Without this, the paths in tsconfig.json would lead to the source.
    tsconfigRaw: {},
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    conditions: ['production', 'module'],
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

async function answer({ url }, response) {
  const app = /^\/([\w-]+)\.js$/.exec(url)?.[1];
  response.writeHead(200, { 'content-type': app ? 'text/javascript' : 'text/html', ...ISOLATION });
  response.end(app ? await bundleApp(app) : '<!doctype html><title>Benchmark</title><div id="app"></div>');
}

export async function compareNavigating() {
  const server = await serve(answer);
  const browser = await chromium.launch(chromiumOptions());
  const contenders = {};
  const untilDone = {};
  try {
    for (const [name, { app, options }] of Object.entries(CONTENDERS)) {
      const page = await browser.newPage();
      await page.goto(server.url);
      const time = await page.evaluateHandle(
        `import('/${app}.js').then((app) => app.start(${JSON.stringify(options)}))`,
      );
      const run = (count) => time.evaluate((time, count) => time(count), count);
      await run(WARM_UP);
      untilDone[name] = [];
      contenders[name] = async () => {
        const { inDom, done } = await run(NAVIGATIONS);
        untilDone[name].push(done);
        return inDom;
      };
    }
    report(await interleave(contenders, ROUNDS), untilDone, browser.version());
  } finally {
    await browser.close();
    await server.close();
  }
}

function report(untilInDom, untilDone, version) {
  const names = Object.keys(CONTENDERS);
  const fasterPeer = Math.min(...names.filter((name) => CONTENDERS[name].isPeer).map((name) => untilInDom[name]));
  const cell = (time) => `${time.toFixed(0)} µs`.padStart(12);
  console.log(`A navigation in Chromium ${version}: 200 routes with loaders, two layouts, 20 links, memory history`);
  console.log(`  ${''.padEnd(44)}  in the DOM    all done  speed beside the faster peer (target: 1.5, aim: 3)`);
  for (const name of names) {
    const speed = (fasterPeer / untilInDom[name]).toFixed(2);
    console.log(`  ${name.padEnd(44)}${cell(untilInDom[name])}${cell(median(untilDone[name]))}  ${speed}`);
  }
}
