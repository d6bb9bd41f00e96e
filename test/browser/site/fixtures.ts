import { readFileSync } from 'node:fs';
import { test as base, expect as hurried } from '@playwright/test';

// The config's patience does not reach test/deploy/run.ts, which runs outside the test runner.
export const expect = hurried.configure({ timeout: 30_000 });

/** Records what a page throws or logs as an error, and each breach of its CSP. */
export async function watchFaults(page) {
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) => console.error(`CSP: ${event.violatedDirective}`)),
  );
  return faults;
}

/** A test that fails on any fault that it has not taken out of `faults`. */
export const test = base.extend({
  faults: [
    async ({ page }, use) => {
      const faults = await watchFaults(page);
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** The heading of a page of the docs, as it is written today. */
export const titleOf = (name) => /^# (.*)/m.exec(readFileSync(`docs/${name}.md`, 'utf8'))[1].replaceAll('`', '');

export const heading = (page) => page.getByRole('heading', { level: 1 });
export const menuLink = (page, name) => page.getByRole('navigation', { name: 'Site' }).getByRole('link', { name });
export const viewerImage = (page) => page.locator('myriapod-lightbox img[part~="image"]');
export const viewerCaption = (page) => page.locator('myriapod-lightbox [part~="caption"]');

export const expectDecoded = (image) =>
  expect.poll(() => image.evaluate((element) => element.complete && element.naturalWidth)).toBeGreaterThan(0);

/** Marks the document, and gives a function that tells whether it is still the same one. */
export async function markDocument(page) {
  await page.evaluate(() => Object.assign(window, { isMarked: true }) && undefined);
  return () => page.evaluate(() => 'isMarked' in window);
}

/** Starts a game, which needs Pixi and the WASM, and waits for its first steps. */
export async function playAFewSteps(page) {
  await expect(page.locator('[data-game-state=ready]')).toBeVisible();
  await page.keyboard.press('ArrowUp');
  await expect(page.locator('[data-game-state]')).not.toHaveAttribute('data-tick', '0');
}
