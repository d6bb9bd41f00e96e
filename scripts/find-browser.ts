import { chromium, type LaunchOptions } from '@playwright/test';
import { findOnPath, isExecutable } from './system-packages.js';

/** Looks for Chromium in the CHROMIUM_PATH setting, then on PATH, then in Playwright's cache. */
export function findChromium(): string | undefined {
  const setting = process.env.CHROMIUM_PATH;
  if (setting) {
    if (!isExecutable(setting)) throw new Error(`CHROMIUM_PATH is "${setting}", which is not an executable file.`);
    return setting;
  }
  const onPath = findOnPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable');
  if (onPath) return onPath;
  const cached = chromium.executablePath();
  return isExecutable(cached) ? cached : undefined;
}

/** Looks for Firefox in the FIREFOX_PATH setting, then on PATH. */
export function findFirefox(): string | undefined {
  return process.env.FIREFOX_PATH || findOnPath('firefox-esr', 'firefox');
}

// Chromium reads only the last --disable-features, so those of Playwright's that matter here are repeated.
const DISABLED_FEATURES = `
  AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose DialMediaRouteProvider GlobalMediaControls
  HttpsUpgrades LensOverlay MediaRouter PaintHolding ThirdPartyStoragePartitioning Translate OptimizationHints
  NetworkTimeServiceQuerying AimEnabled
  SpareRendererForSitePerProcess WebUIOmniboxPopup WebUIOmniboxAimPopup PreloadTopChromeWebUI InitialWebUI
  WebUIReloadButton`;

/**
 * How to launch Chromium: with software WebGL, and without the web pages that it runs for its own toolbar in each new
 * window, which take about as long as the tests do.
 */
export const chromiumOptions = (...args: string[]): LaunchOptions => ({
  executablePath: findChromium(),
  args: [
    '--enable-unsafe-swiftshader',
    `--disable-features=${DISABLED_FEATURES.trim().split(/\s+/).join(',')}`,
    ...args,
  ],
});
