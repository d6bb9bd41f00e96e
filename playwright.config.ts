import { defineConfig, type Project } from '@playwright/test';
import { chromiumOptions, findFirefox } from './scripts/find-browser.js';

const chromium: Project['use'] = {
  browserName: 'chromium',
  serviceWorkers: 'block',
  launchOptions: chromiumOptions(),
};

/** The slow suites, which `npm test` leaves to `npm run test:thorough`. */
const THOROUGH = [
  '**/site/**/*.spec.ts',
  '**/game/{pages,drawing,levels,friends,phones}.spec.ts',
  '**/lightbox/{engines,deep-links}.spec.ts',
  '**/router/{real-documents,doc-examples}.spec.ts',
  '**/forms/as-the-browser.spec.ts',
];

export default defineConfig({
  testDir: 'test/browser',
  testMatch: '**/*.spec.ts',
  globalSetup: './test/support/serve-site.ts',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: { baseURL: process.env.SITE_URL },
  projects: [
    { name: 'chromium', testIgnore: THOROUGH, use: chromium },
    { name: 'thorough', testMatch: THOROUGH, use: chromium },
    { name: 'package', testDir: 'test/package', use: chromium },
    {
      name: 'firefox',
      // Tests tagged @chromium need its DevTools protocol: real touch input, CPU throttling, heap figures.
      grepInvert: /@chromium/,
      testIgnore: '**/site/**',
      use: { browserName: 'firefox', channel: 'moz-firefox', launchOptions: { executablePath: findFirefox() } },
    },
  ],
});
