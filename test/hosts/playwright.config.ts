import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.js';
import { chromiumOptions } from '../../scripts/find-browser.js';

export default defineConfig({
  ...base,
  projects: undefined,
  testDir: '.',
  outputDir: '../../test-results/hosts',
  globalSetup: './start-hosts.ts',
  use: { launchOptions: chromiumOptions('--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1') },
});
