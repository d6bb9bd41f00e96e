// Takes the home page's picture of the game, and the preview for links, from the built site:
// npx tsx scripts/pictures/photograph-game.ts
import { chromium } from '@playwright/test';
import sharp from 'sharp';
import { preview } from 'vite';
import { createAutopilot } from '../../game/simulation/autopilot.js';
import { PLAYING, RUNNING } from '../../game/simulation/rules.js';
import { startRun } from '../../game/simulation/run.js';
import { chromiumOptions } from '../find-browser.js';

const LEVEL = 18;
const SEEDS = 200;

/** A run that ends just after its longest bite, with all four rivals on the board and a long centipede. */
async function findAMoment(): Promise<{ code: string; tick: number }> {
  const run = await startRun({ mode: 'quest', level: LEVEL });
  const { rules } = run;
  let best = { code: '', tick: 0, drama: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    run.restart(seed);
    const pilot = createAutopilot(run);
    for (let bite = 0; rules.status() === PLAYING && rules.phase() === RUNNING; bite = rules.bitOff(0)) {
      rules.turn(pilot());
      rules.step();
      const shortest = Math.min(...[1, 2, 3, 4].map((place) => rules.length(place)));
      const drama = Math.min(bite, 6) * Math.min(shortest, 4) * Math.min(rules.length(), 14);
      if (drama <= best.drama || rules.phase() !== RUNNING) continue;
      // One more step, so that the replay is not at its end, under a card.
      const tick = rules.tick();
      rules.step();
      best = { code: run.code(), tick, drama };
    }
  }
  return best;
}

const { code, tick } = await findAMoment();
const server = await preview({ preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch(chromiumOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, deviceScaleFactor: 2 });
  await page.goto(`${server.resolvedUrls!.local[0]}game/replay/${code}`);
  await page.locator('[data-game-state=playing]').waitFor();
  await page.keyboard.press('p');
  await page.getByRole('slider', { name: 'Seek' }).fill(String(tick));
  const board = await page.getByRole('img', { name: 'The board' }).screenshot();
  await sharp(board).resize(1280, 768).avif({ quality: 55 }).toFile('src/site/home/board.avif');
  // The shape that chats show whole.
  await sharp(board)
    .resize(1200, 630, { fit: 'contain', background: '#2a0b12' })
    .jpeg({ quality: 82 })
    .toFile('public/preview.jpg');
} finally {
  await browser.close();
  await server.close();
}
