// Takes the home page's picture of the game, from the built site: npx tsx scripts/pictures/photograph-game.ts
import { chromium } from '@playwright/test';
import { createSimulation } from 'myriapod/simulation';
import sharp from 'sharp';
import { preview } from 'vite';
import { chromiumOptions } from '../find-browser.js';

/** `>` is the head and `o` the body. */
const BOARD = [
  '.........................',
  '...m...............m.....',
  '..........m..............',
  '.......................p.',
  '......ooooo...oooo>..m...',
  '..m...o...o...o..........',
  '......o...o...o..........',
  '...oooo...o.m.o..........',
  '...o......o...o.....s....',
  '...o......ooooo..........',
  '...ooo...................',
  '.......***.......m.......',
  '.m.......*............m..',
  '.........****...c........',
  '.........................',
];
const KINDS = { m: 'mushroom', '*': 'bomb', p: 'poison', s: 'spider', c: 'charm' };

const squaresOf = (sign: string): { x: number; y: number }[] =>
  BOARD.flatMap((row, y) => [...row].flatMap((found, x) => (found === sign ? { x, y } : [])));

const segments = squaresOf('>');
const body = squaresOf('o');
for (const last of segments) {
  const next = body.findIndex(({ x, y }) => Math.abs(x - last.x) + Math.abs(y - last.y) === 1);
  if (next >= 0) segments.push(...body.splice(next, 1));
}
const actors = Object.entries(KINDS).flatMap(([sign, kind]) => squaresOf(sign).map((square) => ({ ...square, kind })));
const simulation = await createSimulation({
  mode: 'arcade',
  seed: 1,
  layout: { direction: 'right', segments, actors },
});
for (let step = 0; step < 100; step++) simulation.step();

const server = await preview({ preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch(chromiumOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, deviceScaleFactor: 2 });
  await page.goto(`${server.resolvedUrls!.local[0]}game/replay/${simulation.replay()}`);
  await page.locator('[data-game-state=playing]').waitFor();
  await page.keyboard.press('p');
  await page.getByRole('slider', { name: 'Seek' }).fill('0');
  const board = await page.getByRole('img', { name: 'The board' }).screenshot();
  await sharp(board).resize(1280, 768).avif({ quality: 55 }).toFile('src/site/home/board.avif');
} finally {
  await browser.close();
  await server.close();
}
