import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { test } from './fixtures.js';
import { takeTour } from './tour.js';

test.use({ reducedMotion: 'reduce' });

test('the dev server, started with an empty cache, serves the whole tour without a reload @slow', async ({ page }) => {
  test.slow();
  // The preview server has set it to "production", and the dev server would follow that.
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'development';
  const cacheDir = mkdtempSync(join(tmpdir(), 'myriapod-vite-'));
  const server = await createServer({
    cacheDir,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  try {
    const [home] = (await server.listen()).resolvedUrls.local;
    await page.goto(home);
    await takeTour(page, home);
  } finally {
    process.env.NODE_ENV = NODE_ENV;
    await page.close();
    await server.close();
    rmSync(cacheDir, { recursive: true });
  }
});
