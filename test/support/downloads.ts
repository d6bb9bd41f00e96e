import { gzippedSize } from './bundle.js';

/** Starts recording a page's responses. The function that it gives lists them, with their gzipped sizes. */
export async function downloadsOf(page) {
  // Routing turns the cache off.
  await page.route('**', (route) => route.continue());
  const files = [];
  page.on('response', (response) => {
    const { pathname } = new URL(response.url());
    files.push(response.body().then((body) => ({ path: pathname, text: body.toString(), gzipped: gzippedSize(body) })));
  });
  return () => Promise.all(files);
}
