import { chromium } from '@playwright/test';
import { findOnPath, isExecutable } from './system-packages.js';

/** Looks for Chromium in the CHROMIUM_PATH setting, then on PATH, then in Playwright's cache. */
export function findChromium(): string | undefined {
  const setting = process.env.CHROMIUM_PATH;
  if (setting) {
    if (!isExecutable(setting)) throw new Error(`CHROMIUM_PATH is "${setting}", which is not an executable file.`);
    return setting;
  }
  const onPath = findOnPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable');
  return onPath ?? [chromium.executablePath()].find(isExecutable);
}

/** Looks for Firefox in the FIREFOX_PATH setting, then on PATH. */
export function findFirefox(): string | undefined {
  return process.env.FIREFOX_PATH || findOnPath('firefox-esr', 'firefox');
}
