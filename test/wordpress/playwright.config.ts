import { defineConfig } from '@playwright/test';
import { findChromium } from '../../scripts/find-browser.js';

export default defineConfig({
  testDir: '.',
  outputDir: '../../test-results/wordpress',
  globalSetup: './start-wordpress.ts',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: {
    baseURL: process.env.WORDPRESS_URL,
    launchOptions: {
      executablePath: findChromium(),
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    },
  },
});
