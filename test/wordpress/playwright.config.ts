import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.js';
import { chromiumOptions } from '../../scripts/find-browser.js';

export default defineConfig({
  ...base,
  projects: undefined,
  // The tests share one site, and some change its settings.
  workers: 1,
  testDir: '.',
  outputDir: '../../test-results/wordpress',
  globalSetup: './start-wordpress.ts',
  use: {
    baseURL: process.env.WORDPRESS_URL,
    launchOptions: chromiumOptions('--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'),
  },
});
