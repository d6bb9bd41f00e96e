import { gzippedSize } from './bundle.js';

/** Starts recording a page's responses. The function that it gives lists those since its last call, with their sizes. */
export async function downloadsOf(page) {
  // Routing turns the cache off.
  await page.route('**', (route) => route.continue());
  const responses = [];
  page.on('response', (response) => responses.push(response));

  async function describe(response) {
    const body = await response.body();
    return { path: new URL(response.url()).pathname, text: body.toString(), gzipped: gzippedSize(body) };
  }
  return () => Promise.all(responses.splice(0).map(describe));
}
