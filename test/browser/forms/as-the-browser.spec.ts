// The browser is the judge: each form is sent from a page without a router and from one with it.
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { expect, test } from '@playwright/test';
import { serve } from '../../support/loopback-server.js';

const ENDS = 'a&#13;b&#10;c&#13;&#10;d&#10;&#13;e';
const TEXT_TYPES = ['text', 'search', 'tel', 'url', 'email', 'password', 'hidden'];

const CONTROLS = `
  ${TEXT_TYPES.map((type) => `<input type="${type}" name="${type}" dirname="${type}.dir" value=" é&=+%?#😀 ">`).join('')}
  <input type="number" name="number" value="1e3"><input type="range" name="range"><input type="color" name="color">
  <input type="date" name="date" value="2026-02-01"><input type="time" name="time" value="09:30">
  <input type="month" name="month" value="2026-02"><input type="week" name="week" value="2026-W05">
  <input type="datetime-local" name="local" value="2026-02-01 09:30"><input type="email" multiple name="all" value="a@b, c@d">
  <input type="checkbox" name="on" value="x" checked><input type="checkbox" name="off" value="x">
  <input type="checkbox" name="" checked><input type="checkbox" checked><input name="" value="nameless">
  <input type="radio" name="pick" value="1"><input type="radio" name="pick" checked><input type="radio" name="unpicked">
  <select name="one"><option disabled>0<option> spaced   out <option>2</select><select name="none"></select>
  <select name="many" multiple><option selected>1<optgroup disabled><option selected>2</optgroup><option selected value="">3</select>
  <textarea name="lines" dirname="lines[way]" dir="rtl">\n\n${ENDS}\n</textarea>
  <textarea name="wrapped" wrap="hard" cols="5">one two three</textarea>
  <input type="hidden" name="ends" value="${ENDS}"><input type="hidden" name="${ENDS}" value="in a name">
  <input type="hidden" name="_charset_"><input name="twice" value="1"><input name="twice"><input name="isindex" value="x">
  <input name="disabled" disabled><input name="readonly" value="x" readonly><input name="unseen" value="x" hidden>
  <fieldset name="set" disabled><legend><input name="legend" value="x"></legend><input name="inside"></fieldset>
  <output name="output">x</output><object name="object"></object><input name="elsewhere" form="nowhere">
  <input type="button" name="button" value="x"><input type="reset" name="reset"><input type="submit" name="unused">
  <own-field name="custom"></own-field>`;

const GO = '<button id="go" name="by" value="me">Go</button>';
const NOTE = '<input name="q" value="é € 日本">';
const POST = 'method="post" action="/to"';
const addEntry = (name, value) =>
  `<script>document.addEventListener('formdata', (event) => event.formData.append('${name}', '${value}'))</script>`;

/** A name, the form's attributes, its content, who must send it, and the page's encoding. */
const CASES = [
  ['every control, by GET', 'action="/to?dropped#kept" method="fetch" novalidate', CONTROLS + GO, 'router'],
  ['every control, by POST', `${POST} novalidate`, CONTROLS + GO, 'router'],
  ['every control, as multipart', `${POST} enctype="multipart/form-data" novalidate`, CONTROLS + GO, 'router'],
  [
    'a file field, by GET',
    'action="/to"',
    `<input type="file" name="file"><input name="_method" value="put">${GO}`,
    'router',
  ],
  ['no fields', 'action=" /to "', '<button id="go">Go</button>', 'router'],
  ['an image button', POST, '<input name="at" value="x"><input type="image" id="go" name="at" alt="Go">', 'router'],
  ['a nameless image button', 'action="/to"', '<input type="image" id="go" alt="Go" value="x">', 'router'],
  ['a button with a direction', POST, '<input type="submit" id="go" name="by" dirname="by.dir">', 'router'],
  [
    'a button that overrides',
    'method="post" action="/no"',
    '<button id="go" formmethod="x" formaction="to">Go</button>',
    'router',
  ],
  [
    'a button that skips the checks',
    POST,
    '<input name="a" required><button id="go" formnovalidate>Go</button>',
    'router',
  ],
  ['an entry from a listener', POST, addEntry('more', '1\\r2') + GO, 'router'],
  ['a legacy encoding', 'action="/to" accept-charset="windows-1252"', NOTE + GO, 'browser'],
  ['a list of encodings', 'action="/to" accept-charset="unknown shift_jis utf-8"', NOTE + GO, 'browser'],
  ['a legacy page', 'action="/to"', NOTE + GO, 'browser', 'windows-1252'],
  ['a legacy page, by name', 'action="/to"', `<input type="hidden" name="_charset_">${GO}`, 'browser', 'windows-1252'],
  ['a legacy page and a listener', 'action="/to"', addEntry('q', '\\xe9') + GO, 'browser', 'windows-1252'],
  ['a legacy page and ASCII', 'action="/to"', GO, 'router', 'windows-1252'],
  ['a legacy page that asks for UTF-8', 'action="/to" accept-charset="UTF-8"', NOTE + GO, 'router', 'windows-1252'],
  ['no route', 'method="post" action="/server" data-guard', NOTE + GO, 'browser'],
  ['no route for the verb', POST, `<input name="_method" value="delete">${GO}`, 'browser'],
  ['a route for another verb alone', 'method="post" action="/put"', addEntry('more', '1') + NOTE + GO, 'browser'],
  ['a verb from a listener', 'method="post" action="/put"', addEntry('_method', 'put') + GO, 'router'],
  ['a verb from a listener, with no route', POST, addEntry('_method', 'put') + GO, 'browser'],
  ['no route in a lazy group', 'method="post" action="/lazy/server"', addEntry('more', '1') + NOTE + GO, 'browser'],
];

/** Runs in the page. It counts what a listener of the page would hear. */
function preparePage() {
  sessionStorage.heard = '';
  for (const type of ['submit', 'formdata'])
    document.addEventListener(type, () => (sessionStorage.heard += `${type} `), true);
  customElements.define(
    'own-field',
    class extends HTMLElement {
      static formAssociated = true;
      connectedCallback() {
        this.attachInternals().setFormValue('one\ntwo');
      }
    },
  );
}

/** Runs in the page. */
async function startRouter() {
  const { createRouter, lazyRoutes } = await import('/dist/esm/index.js');
  const { forms } = await import('/dist/esm/forms.js');
  const router = createRouter();
  const report = ({ url, input }) => {
    window.arrived = { by: 'router', url: url.href.slice(url.origin.length), input };
  };
  router.route(['GET', 'POST'], '/to', report);
  router.put('/put', report);
  router.group(
    '/lazy',
    lazyRoutes(async () => () => {}),
  );
  forms(router);
  await router.start();
}

/** A name that repeats gives a list. No name in these forms nests. */
function inputOf(entries) {
  const input = {};
  for (const [name, value] of entries) input[name] = name in input ? [input[name], value].flat() : value;
  delete input._method;
  return input;
}

let server = {};
let html = '';
test.beforeAll(async () => {
  server = await serve(async (request, response) => {
    const { url, method, headers } = request;
    const send = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
    if (url.startsWith('/dist/')) return send('text/javascript', readFileSync(`.${url}`));
    if (url === '/') return send('text/html', html);
    const body = new Response(await buffer(request), { headers });
    const input = method === 'POST' ? inputOf(await body.formData()) : undefined;
    const arrived = `{ by: 'browser', url: '${url}' + location.hash, input: ${JSON.stringify(input)} }`;
    send('text/html; charset=utf-8', `<script>window.arrived = ${arrived}</script>`);
  });
});
test.afterAll(() => server.close());

test('what arrives through the router is what the browser sends, and the page hears no more of it', async ({
  page,
}) => {
  async function send(withRouter) {
    await page.goto(server.url);
    if (withRouter) await page.evaluate(startRouter);
    await page.locator('#go').click();
    const arrived = await page.waitForFunction('window.arrived && { ...arrived, heard: sessionStorage.heard }');
    return arrived.jsonValue();
  }
  for (const [name, attributes, content, sender, encoding = 'utf-8'] of CASES) {
    const source = `<!doctype html><meta charset="${encoding}"><script>(${preparePage})()</script>
      <form ${attributes}>${content}</form>`;
    html = source.replace(/[^\0-~]/gu, (letter) => `&#${letter.codePointAt(0)};`);
    const native = await send(false);
    expect(native.by, name).toBe('browser');
    // For a POST of its own, Chromium fires `formdata` twice.
    const heard = sender === 'router' ? 'submit formdata ' : native.heard;
    expect.soft(await send(true), name).toEqual({ ...native, by: sender, heard });
  }
});
