import { expect, test } from '@playwright/test';
import { bundle } from '../../support/bundle.js';
import { serve } from '../../support/loopback-server.js';

const WORKER = `
  import { createRouter, redirect } from 'myriapod';
  import { fetchHandler } from 'myriapod/fetch';
  const router = createRouter();
  router.put('/notes', ({ input }) => redirect('/saved/' + input.note.text));
  router.get('/saved/{text}', ({ params }) => 'Saved ' + params.text);
  const handle = fetchHandler(router);
  addEventListener('activate', (event) => event.waitUntil(clients.claim()));
  addEventListener('fetch', (event) => event.request.url.endsWith('/') || event.respondWith(handle(event.request)));`;

test.use({ serviceWorkers: 'allow' });

test("in a service worker, the site's own form is taken and another origin's is refused", async ({ page }) => {
  const worker = await bundle(WORKER);
  const pages = ({ url }, response) => {
    response.setHeader('content-type', url === '/worker.js' ? 'text/javascript' : 'text/html');
    response.end(
      url === '/worker.js'
        ? worker
        : `<form method="post" action="${site.url}/notes"><input name="_method" value="put">
          <input name="note[text]" value="tea"><button>Send</button></form>`,
    );
  };
  const [site, other] = [await serve(pages), await serve(pages)];
  try {
    await page.goto(site.url);
    await page.evaluate(async () => {
      navigator.serviceWorker.register('/worker.js');
      await new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve));
    });
    const byScript = await page.evaluate(async () => {
      const init = { method: 'PUT', headers: { 'content-type': 'application/json' }, body: '{"note":{"text":"json"}}' };
      return (await fetch('/notes', init)).text();
    });
    expect(byScript).toBe('Saved json');
    await page.getByText('Send').click();
    await expect(page.locator('body')).toHaveText('Saved tea');

    for (const [policy, answer] of [
      ['same-origin', 'Saved tea'],
      ['no-referrer', 'This form came with no referrer'],
    ]) {
      await page.goto(site.url);
      await page.evaluate(`document.head.innerHTML = '<meta name="referrer" content="${policy}">'`);
      await page.getByText('Send').click();
      await expect(page.locator('body')).toContainText(answer);
    }

    await page.goto(other.url);
    await page.getByText('Send').click();
    await expect(page.locator('body')).toHaveText('A page of another origin may not change anything here.');
  } finally {
    await Promise.all([site.close(), other.close()]);
  }
});
