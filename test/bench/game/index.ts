import { getHeapStatistics } from 'node:v8';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { createSimulation, verifyReplay } from '../../../dist/esm/simulation.js';
import { createAutopilot } from '../../../game/simulation/autopilot.js';
import { startRun } from '../../../game/simulation/run.js';
import { createScene } from '../../../game/view/scene.js';
import { chromiumOptions } from '../../../scripts/find-browser.js';
import { refuseWebGl } from '../../browser/game/embedded.js';
import { downloadsOf } from '../../support/downloads.js';
import { serveViteApp } from '../../support/vite-app.js';
import { autopilotRun } from '../../unit/game/runs.js';
import { interleave, median } from '../measure.js';
import { crowdedReplay } from './crowded-level.js';
import { fullBoardReplay } from './full-board.js';

const FRAME = 1000 / 60;
const STEPS_AN_HOUR = 3600 * 12.8;

function report(target, figure, met) {
  console.log(`${met ? 'met   ' : 'MISSED'} ${target}: ${figure}`);
}

/** The autopilot's turns at the top of the normal speed. It grows slowly, so that it lasts. */
async function replayOfHours(hours) {
  const run = await autopilotRun({ seed: 1, config: { mushroomsPerSegment: 2000 } }, hours * STEPS_AN_HOUR);
  if (run.rules.status() !== 0) throw new Error('The autopilot did not last.');
  return run.code();
}

const timeVerifying = (code) => async () => {
  const start = performance.now();
  await verifyReplay(code);
  return performance.now() - start;
};

async function benchVerifying() {
  const [hour, tenHours] = [await replayOfHours(1), await replayOfHours(10)];
  const first = await timeVerifying(hour)();
  const hours = [];
  const timeHour = async () => hours[hours.push(await timeVerifying(hour)()) - 1];
  const { one, ten } = await interleave({ one: timeHour, ten: timeVerifying(tenHours) }, 15);
  const detail = `${STEPS_AN_HOUR} steps, ${hour.length} characters; ${first.toFixed(1)} ms on the first call, then ${Math.max(...hours).toFixed(1)} at worst`;
  report(
    'verifying an hour takes under a frame',
    `${one.toFixed(2)} ms, ${(one / FRAME).toFixed(2)} of one (${detail})`,
    one < FRAME,
  );
  console.log(`       ten hours: ${ten.toFixed(1)} ms, ${(ten / one).toFixed(1)} times as long`);
}

async function benchVerifyingRivals() {
  const codes = {
    crowded: await crowdedReplay(createSimulation),
    quest: (await autopilotRun({ mode: 'quest', seed: 1 }, 20_000)).code(),
  };
  const { crowded, quest } = await interleave(
    { crowded: timeVerifying(codes.crowded), quest: timeVerifying(codes.quest) },
    15,
  );
  const [{ tick }, whole] = [await verifyReplay(codes.crowded), await verifyReplay(codes.quest)];
  const anHour = (crowded * 3600 * 8) / tick;
  const detail = `${crowded.toFixed(2)} ms for the longest run that a level allows, ${tick} steps`;
  report(
    'verifying an hour with four rivals takes under a frame',
    `${anHour.toFixed(2)} ms at 8 steps a second (${detail})`,
    anHour < FRAME,
  );
  console.log(`       the quest to level ${whole.level}, ${whole.tick} steps: ${quest.toFixed(2)} ms`);
}

async function benchAllocation() {
  const steps = 200_000;
  const simulation = await createSimulation({ seed: 1, config: { mushroomsPerSegment: 1e6 } });
  const heapGrowth = (count) => {
    globalThis.gc();
    const before = getHeapStatistics().used_heap_size;
    for (let step = 0; step < count; step++) {
      simulation.turn(step % 7 ? 'right' : 'down');
      simulation.step();
    }
    return getHeapStatistics().used_heap_size - before;
  };
  // Small batches cannot fill the young generation, so no collection hides an allocation.
  const batch = 5000;
  const bytes = median(Array.from({ length: steps / batch }, () => heapGrowth(batch) - heapGrowth(0)));
  if (simulation.snapshot().tick !== steps) throw new Error('The game ended during the measurement.');
  report('a step of the rules allocates nothing', `${(bytes / batch).toFixed(2)} bytes a step`, bytes / batch < 1);
}

/** Runs with their meals and severed tails. Each is played twice, and the first time fills the view's pools. */
async function benchViewAllocation(options, seeds) {
  globalThis.matchMedia = () => ({ matches: false });
  const brush = { draw() {}, shake() {} };
  const used = () => getHeapStatistics().used_heap_size;
  const [plain, eventful, empty] = [[], [], []];
  // One scene, as a game has for all its levels.
  const run = await startRun(options);
  const [scene, pilot] = [createScene(run), createAutopilot(run)];
  for (let seed = 0; seed < seeds; seed++) {
    for (const counts of [false, seed >= seeds / 2]) {
      run.restart(seed);
      scene.reset(false);
      for (let step = 1; step < 2000 && run.rules.status() === 0 && run.rules.phase() === 0; step++) {
        if (step % 40) run.rules.turn(pilot());
        const [idle, before] = [used(), used()];
        run.rules.step();
        const happening = scene.stepped(0.05);
        const grown = used() - before;
        // Reading the heap's size allocates too, and a collection shrinks it.
        if (counts && grown >= 0) (happening ? eventful : plain).push(grown);
        if (counts) empty.push(before - idle);
        scene.advance(0.1);
        scene.draw(brush, 1);
      }
    }
  }
  const [usual, effect] = [plain, eventful].map((steps) => median(steps) - median(empty));
  const figure = `median ${usual} bytes over ${plain.length} plain steps, ${effect} over ${eventful.length} with an effect`;
  report(`a step of the view allocates nothing in ${options.mode}`, figure, usual <= 0 && effect <= 0);
}

async function benchFrames(browser) {
  // An isolated page gets the finest clock.
  const isolation = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  const app = await serveViteApp('test/bench/game/page', isolation);
  const page = await browser.newPage();
  await page.goto(app.url);
  const replay = await fullBoardReplay(createSimulation);
  const crowd = await crowdedReplay(createSimulation);
  const [samples, crowdSamples] = [[], []];
  const { game, rivals, bare, particles } = await interleave(
    {
      async game() {
        samples.push(await page.evaluate((code) => window.measureGame(code), replay));
        return samples.at(-1).rate;
      },
      async rivals() {
        crowdSamples.push(await page.evaluate((code) => window.measureGame(code), crowd));
        return crowdSamples.at(-1).rate;
      },
      bare: async () => (await page.evaluate(() => window.measureBare('sprites'))).rate,
      particles: async () => (await page.evaluate(() => window.measureBare('particles'))).rate,
    },
    9,
  );
  const script = median(samples.map((sample) => sample.script));
  const paused = Math.max(...samples.map((sample) => sample.pausedRate));
  const rates = `${game.toFixed(1)} against ${bare.toFixed(1)} frames a second, ratio ${(game / bare).toFixed(2)}`;
  report('a nearly full board keeps 0.9 of the frame rate of 375 bare sprites', rates, game / bare >= 0.9);
  const crowdScript = median(crowdSamples.map((sample) => sample.script));
  const withRivals = `${rivals.toFixed(1)} frames a second, ratio ${(rivals / bare).toFixed(2)}; script ${crowdScript.toFixed(2)} ms`;
  report('so does a level with walls and four rivals', withRivals, rivals / bare >= 0.9 && crowdScript < FRAME / 8);
  // The game draws with particles, whose shader is lighter than that of sprites. This is the like-for-like figure.
  const ratio = `ratio ${(game / particles).toFixed(2)}`;
  console.log(`       against 375 bare particles: ${particles.toFixed(1)} frames a second, ${ratio}`);
  console.log(`       drawn by ${await page.evaluate(() => window.graphicsName())}`);
  const share = `${script.toFixed(2)} ms with Pixi's share, ${(script / FRAME).toFixed(3)} of a frame`;
  report('script takes under an eighth of a frame', share, script < FRAME / 8);
  report('a paused game draws nothing', `${paused} frames a second`, paused === 0);
  await page.close();
  await app.close();
}

async function benchDownloads(browser) {
  const site = await preview({ logLevel: 'warn', preview: { host: '127.0.0.1', port: 0 } });
  for (const renderer of ['WebGL', 'no WebGL']) {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    if (renderer !== 'WebGL') await page.addInitScript(refuseWebGl);
    const downloads = await downloadsOf(page);
    await page.goto(`${site.resolvedUrls.local[0]}game/play/quest`);
    await page.waitForSelector('[data-game-state=ready]');
    const size = (await downloads()).reduce((sum, file) => sum + file.gzipped, 0);
    const figure = `${(size / 1000).toFixed(1)} kB, ${(size / 180_000).toFixed(2)} of the budget`;
    report(`the game's route downloads at most 180 kB gzipped, with ${renderer}`, figure, size <= 180_000);
    await page.close();
  }
  await site.close();
}

await benchVerifying();
await benchVerifyingRivals();
await benchAllocation();
await benchViewAllocation({ mode: 'arcade' }, 40);
// A level is short, so it takes more runs to make as many steps.
await benchViewAllocation({ mode: 'quest', level: 18 }, 200);
const browser = await chromium.launch(chromiumOptions());
try {
  await benchFrames(browser);
  await benchDownloads(browser);
} finally {
  await browser.close();
}
