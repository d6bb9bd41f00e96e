import { expect } from '@playwright/test';
import { createAutopilot } from '../../../game/simulation/autopilot.js';
import { startRun } from '../../../game/simulation/run.js';

export const rootOf = (page) => page.locator('[data-game-state]');
export const is = (page, state) => expect(rootOf(page)).toHaveAttribute('data-game-state', state);
export const link = (page, name) => page.getByRole('link', { name, exact: true }).first();
export const button = (page, name) => page.getByRole('button', { name, exact: true });

export async function open(page, path, state) {
  await page.goto(path);
  await is(page, state);
}

/** Presses the autopilot's keys until the level ends, one step a frame. The page's frames must have been taken over. */
export async function clearLevel(page, options) {
  const run = await startRun(options);
  const pilot = createAutopilot(run);
  const keys = [];
  while (run.rules.phase() === 0) {
    keys.push(['ArrowUp', 'ArrowRight', 'ArrowDown', 'ArrowLeft'][pilot()]);
    run.rules.turn(pilot());
    run.rules.step();
  }
  await rootOf(page).evaluate(({ dataset }, presses) => {
    for (const [tick, key] of presses.entries()) {
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
      for (let left = 5; left > 0 && Number(dataset.tick) === tick; left--) playFrames(1, 1000);
    }
  }, keys);
  return run;
}

/** Runs in the page: what is copied goes to `window.copied`. */
export function watchClipboard() {
  navigator.clipboard.writeText = async (text) => Object.assign(window, { copied: text });
}
