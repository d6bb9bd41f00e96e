import { spawnSync } from 'node:child_process';
import { findChromium } from './find-browser.js';
import { installDebianPackages } from './system-packages.js';

const DOWNLOAD_TIMEOUT_MS = 120_000;

if (!findChromium()) {
  console.log("No Chromium found. Downloading Playwright's…");
  spawnSync('npx playwright install --no-shell chromium', {
    shell: true,
    stdio: 'inherit',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
}
if (!findChromium()) {
  console.log("The download failed. Trying Debian's package; CHROMIUM_PATH can name any other Chromium.");
  installDebianPackages('chromium', 'fonts-liberation');
}
