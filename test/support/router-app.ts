import { existsSync, readFileSync } from 'node:fs';
import { test as base } from '@playwright/test';
import { serve } from './loopback-server.js';

const ENTRIES = ['index', 'forms', 'preload', 'progress', 'routes', 'transitions'];

/**
 * A page that runs `setup(library, outlet, arg)` at every path. `setup` gives the router, which is then started.
 * `window.loads` counts the documents loaded in the tab.
 */
export function routerPage(setup, { body = '', arg, withoutNavigationApi } = {}) {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Plain</title><body>${body}<main></main>
    <script type="module">
      ${ENTRIES.map((name) => `import * as ${name} from '/dist/esm/${name}.js';`).join('')}
      ${withoutNavigationApi ? "Object.defineProperty(window, 'navigation', { value: undefined });" : ''}
      window.loads = sessionStorage.loads = +(sessionStorage.loads ?? 0) + 1;
      const html = (text) => document.createRange().createContextualFragment(text);
      const library = Object.assign({ html }, ${ENTRIES});
      window.router = (${setup})(library, document.querySelector('main'), ${JSON.stringify(arg)});
      await router.start();
      window.started = true;
    </script>`;
}

/** Serves the built package, and `page()` for all other paths but those of scripts. */
export const serveApp = (page) =>
  serve(({ url }, response) => {
    const isScript = /\.js$/.test(url);
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
    if (isScript && !(url.startsWith('/dist/') && existsSync(`.${url}`))) return response.writeHead(404).end();
    response.end(isScript ? readFileSync(`.${url}`) : page());
  });

export const test = base.extend({
  open: async ({ page }, use) => {
    const errors = [];
    let html = '';
    const server = await serveApp(() => html);
    page.on('pageerror', (error) => errors.push(error.message));
    await use(async (path, setup, options) => {
      html = typeof setup === 'string' ? setup : routerPage(setup, options);
      await page.goto(server.url + path);
      if (typeof setup !== 'string') await page.waitForFunction('window.started');
      return server.url;
    });
    await server.close();
    base.expect(errors).toEqual([]);
  },
});

export const go = (page, href, options) =>
  page.evaluate(async ([href, options]) => (await router.navigate(href, options)).status, [href, options]);

export const valueIn = (page, expression) => base.expect.poll(() => page.evaluate(expression).catch(() => undefined));
