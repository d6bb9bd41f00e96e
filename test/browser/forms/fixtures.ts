import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { test as base } from '@playwright/test';
import { serve } from '../../support/loopback-server.js';

const ENTRIES = ['index', 'forms', 'converters'];

/** Runs in the page. `calls` lists what the routes that were given `record` have seen. */
function boot(library, setup, { body, hash, base }) {
  const html = (source) => document.createRange().createContextualFragment(source);
  const history = hash ? library.hashHistory() : undefined;
  const router = library.createRouter({ outlet: document.querySelector('main'), base, history });
  const record = ({ method, url, input }) => void calls.push({ method, url: url.pathname + url.search, input });
  Object.assign(window, { router, calls: [] });
  router.get('/', () => html(body));
  window.stopForms = library.forms(router, setup({ ...library, router, html, record })?.options);
  return router.start();
}

const page = (setup, options) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Forms</title><main></main>
  <script type="module">
    ${ENTRIES.map((name) => `import * as ${name} from '/dist/esm/${name}.js';`).join('')}
    await (${boot})(Object.assign({}, ${ENTRIES}), ${setup}, ${JSON.stringify(options)});
    window.started = true;
  </script>`;

export const test = base.extend({
  /** Opens an app whose home page is `body`. Its server echoes every other request, as `METHOD url body`. */
  open: async ({ page: tab }, use) => {
    const errors = [];
    let app = {};
    const server = await serve(async (request, response) => {
      const { method, url } = request;
      const send = (type, content) =>
        response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(content);
      if (url.startsWith('/dist/')) send('text/javascript', readFileSync(`.${url}`));
      else if (method === 'GET' && url === app.path) send('text/html', app.html);
      else send('text/plain', `${method} ${url} ${await text(request)}`);
    });
    tab.on('pageerror', (error) => errors.push(error.message));
    await use(async (body, setup, options = {}) => {
      app = { path: `${options.base ?? ''}/`, html: page(setup, { body, ...options }) };
      await tab.goto(server.url + app.path);
      await tab.waitForFunction('window.started');
      return server.url;
    });
    await server.close();
    base.expect(errors).toEqual([]);
  },
});

export { valueIn } from '../../support/router-app.js';
