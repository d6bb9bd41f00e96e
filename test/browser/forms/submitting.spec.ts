import { expect } from '@playwright/test';
import { test, valueIn } from './fixtures.js';

function notes({ router, record }) {
  router.route(['POST', 'PUT', 'PATCH', 'DELETE'], '/notes/{id?}', record);
  router.post('/', record);
  router.get('/search', ({ url }) => `GET ${url.pathname}${url.search} `);
}

test("a button's name, value, formaction and formmethod count, and _method gives the verb", async ({ page, open }) => {
  await open(
    `<form method="POST" action="/notes/1"><input name="text" value="Hi">
      <button name="intent" value="save">Save</button>
      <button formaction="/notes/2?x=1">Move</button>
      <button formaction="">Here</button>
      <button name="_method" value="Delete">Delete</button>
      <button name="_method" value="get">Odd</button>
      <button formmethod="get" formaction="/search">Search</button>
    </form>
    <form id="far" action="/notes/3"><input type="hidden" name="_METHOD" value="pAtCh"></form>
    <input form="far" name="outside" value="too"><button form="far" formmethod="post">Far</button>`,
    notes,
  );
  for (const name of ['Save', 'Move', 'Here', 'Delete', 'Odd', 'Far']) await page.getByText(name).click();
  await page.locator('[name=text]').press('Enter');
  await valueIn(page, 'calls').toEqual([
    { method: 'POST', url: '/notes/1', input: { text: 'Hi', intent: 'save' } },
    { method: 'POST', url: '/notes/2?x=1', input: { text: 'Hi' } },
    { method: 'POST', url: '/', input: { text: 'Hi' } },
    { method: 'DELETE', url: '/notes/1', input: { text: 'Hi' } },
    { method: 'POST', url: '/notes/1', input: { text: 'Hi' } },
    { method: 'PATCH', url: '/notes/3', input: { outside: 'too' } },
    { method: 'POST', url: '/notes/1', input: { text: 'Hi', intent: 'save' } },
  ]);
  await page.getByText('Search').click();
  await expect(page.locator('main')).toHaveText('GET /search?text=Hi');
});

test('a field can be named like any property of the form', async ({ page, open }) => {
  await open('<form method="post" action="/notes" data-guard data-reset><button>Send</button></form>', (app) => {
    app.router.post('/notes', (context) => {
      if (app.record(context) || calls.length === 1) throw app.formError({ elements: 'Again.', none: 'Twice.' });
    });
  });
  // The test's own tools could not work with such a form.
  const { input, notes, sent } = await page.evaluate(async () => {
    const [form, button] = document.querySelectorAll('form, button');
    const names = [];
    for (const name in form) if (Number.isNaN(+name)) names.push(name);
    button.before(...names.map((name) => Object.assign(document.createElement('input'), { name, value: name })));
    const submit = async () => {
      button.previousSibling.dispatchEvent(new Event('input', { bubbles: true }));
      button.click();
      await new Promise((resolve) => router.on('end', () => setTimeout(resolve)));
      return [...document.querySelectorAll('[data-error]')].map((note) => note.textContent);
    };
    const notes = [await submit(), await submit()];
    return { notes, input: calls[1].input, sent: Object.fromEntries(names.map((name) => [name, name])) };
  });
  expect(sent).toMatchObject({ action: 'action', method: 'method', getAttribute: 'getAttribute', reset: 'reset' });
  expect(input).toEqual(sent);
  expect(notes).toEqual([['Twice.', 'Again.'], []]);
});

test('input is plain data: nested, with files, lists and checkboxes', async ({ page, open }) => {
  await open(
    `<form method="post" action="/notes" enctype="multipart/form-data">
      <input name="user.name" value="Ada"><input name="user[born]" value="1815">
      <input name="rows[0].n" value="a"><input type="checkbox" name="rows[0].done">
      <input name="rows[1].n" value="b"><input type="checkbox" name="rows[1].done" checked>
      <input type="checkbox" name="valued" value="x"><input type="checkbox" name="off" disabled>
      <input type="checkbox" name="tags[]" value="a" checked><input type="checkbox" name="none[]" value="a">
      <input type="checkbox" name="group" value="a" checked><input type="checkbox" name="group" value="b">
      <select name="many" multiple><option selected>1<option>2</select>
      <input type="file" name="photo"><input type="file" name="unchosen"><input type="file" name="album" multiple>
      <input name="__proto__.polluted" value="x"><button>Send</button>
    </form>`,
    ({ router }) => {
      router.post('/notes', async ({ input }) => {
        calls.push({ ...input, photo: [input.photo instanceof File, await input.photo.text()], clean: !{}.polluted });
      });
    },
  );
  await page.locator('[name=photo]').evaluate((field) => {
    const chosen = new DataTransfer();
    chosen.items.add(new File(['pixels'], 'a.png'));
    field.files = chosen.files;
  });
  await page.getByText('Send').click();
  await valueIn(page, 'calls').toEqual([
    {
      user: { name: 'Ada', born: '1815' },
      rows: [
        { n: 'a', done: false },
        { n: 'b', done: true },
      ],
      ...{ tags: ['a'], none: [], group: ['a'], many: ['1'], photo: [true, 'pixels'], album: [], clean: true },
    },
  ]);
});

test("a form that is not the router's is left alone", async ({ page, open }) => {
  await open('', notes, { base: '/app' });
  const isRouted = (form, button = '', head = '') =>
    page.evaluate(
      ([form, button, head]) => {
        const box = document.body.appendChild(document.createElement('div'));
        box.innerHTML = `${head}<form ${form}><button ${button}></button></form>`;
        let routed = false;
        const stop = router.on('start', () => (routed = true));
        addEventListener('submit', (event) => event.preventDefault(), { once: true });
        box.querySelector('button').click();
        stop();
        box.remove();
        return routed;
      },
      [form, button, head],
    );
  const ours = 'method="post" action="/app/notes"';
  for (const args of [
    [ours],
    [`${ours} target="_SELF"`],
    [`${ours} target="_blank"`, 'formtarget="_self"'],
    [`${ours} enctype="text/plain"`],
    ['method="post" action="notes"'],
  ])
    expect(await isRouted(...args), `${args}`).toBe(true);
  for (const args of [
    [`${ours} target="_blank"`],
    [ours, 'formtarget="frame"'],
    [ours, '', '<base target="_blank">'],
    [`${ours} rel="external"`],
    [`${ours} onsubmit="event.preventDefault()"`],
    [ours, 'formmethod="DIALOG"'],
    ['method="post" action="/notes"'],
    ['method="post" action="/application/notes"'],
    ['method="post" action="/app/search"'],
    ['method="post" action="//other.test/app/notes"'],
    ['method="post" action="http://["'],
  ])
    expect(await isRouted(...args), `${args}`).toBe(false);
  await page.evaluate('stopForms()');
  expect(await isRouted(ours)).toBe(false);
});

test('a form with no route reaches the server whole, and a dialog closes', async ({ page, open }) => {
  await open(
    `<dialog open><form method="dialog"><button value="ok">Close</button></form></dialog>
    <form method="post" action="/login" data-guard>
      <input type="hidden" name="_token" value="s3cret"><input type="hidden" name="_method" value="put"><input name="who">
    </form>`,
    notes,
  );
  await page.getByText('Close').click();
  await valueIn(page, "[document.querySelector('dialog').returnValue, calls]").toEqual(['ok', []]);
  await page.locator('[name=who]').fill('me');
  await page.locator('[name=who]').press('Enter');
  await expect(page.locator('body')).toHaveText('POST /login _token=s3cret&_method=put&who=me');
});

test("a lazy group's routes are fetched before it is decided whose the form is", async ({ page, open }) => {
  const body = ['/admin/save', '/admin/server', '/hook']
    .map((action) => `<form method="post" action="${action}"><button name="a" value="1">${action}</button></form>`)
    .join('');
  function admin({ router, lazyRoutes, record }) {
    router.any('/hook', record);
    router.group(
      '/admin',
      lazyRoutes(async () => (admin) => admin.post('/save', record)),
    );
  }
  await open(body, admin);
  await page.getByText('/admin/save').click();
  await page.getByText('/hook').click();
  await valueIn(page, 'calls').toEqual(
    ['/admin/save', '/hook'].map((url) => ({ method: 'POST', url, input: { a: '1' } })),
  );
  await open(body, admin);
  await page.getByText('/admin/server').click();
  await expect(page.locator('body')).toHaveText('POST /admin/server a=1');
});

test('a form for a route of any verb passes through the middleware once', async ({ page, open }) => {
  await open('<form method="post" action="/hook"><button>Send</button></form>', ({ router }) => {
    window.passes = [];
    const middleware = [({ method }, next) => passes.push(method) && next()];
    router.any('/hook', { middleware }, () => void passes.push('handler'));
  });
  await page.getByText('Send').click();
  await valueIn(page, 'passes').toEqual(['POST', 'handler']);
});

test('forms work with a hash history', async ({ page, open }) => {
  const origin = await open(
    `<form method="post"><button>Here</button><button formaction="#/notes/1">Hash</button>
      <button formaction="/notes/2">Path</button></form>
    <form action="#/search" data-replace><input name="q" value="a#b"><button>Search</button></form>`,
    notes,
    { hash: true },
  );
  const entries = await page.evaluate('history.length');
  for (const name of ['Here', 'Hash', 'Path', 'Search']) await page.getByText(name).click();
  await valueIn(page, 'location.href').toBe(`${origin}/#/search?q=a%23b`);
  await valueIn(page, '[calls.map(({ url }) => url), history.length]').toEqual([
    ['/', '/notes/1', '/notes/2'],
    entries,
  ]);
});

test('forms in shadow roots are routed, and a slotted one can still be prevented', async ({ page, open }) => {
  await open(
    '<p id="outer"></p><div id="host"><form method="post" action="/notes/3"><button>Slotted</button></form></div>',
    notes,
  );
  await page.evaluate(() => {
    const inner = outer.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
    inner.attachShadow({ mode: 'open' }).innerHTML = `<form method="post" action="/notes/1"><input name="a"></form>
      <form method="post" action="/notes/2"><button>Deep</button></form>`;
    host.attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>';
    document.addEventListener('submit', (event) => event.preventDefault(), { once: true });
  });
  await page.getByText('Slotted').click();
  await page.locator('[name=a]').press('Enter');
  await page.getByText('Deep').click();
  await page.getByText('Slotted').click();
  await valueIn(page, 'calls.map(({ url }) => url)').toEqual(['/notes/1', '/notes/2', '/notes/3']);
});

test('the root option takes the forms of a closed shadow root, and no others', async ({ page, open }) => {
  await open('<form method="post" action="/notes"><button>Outside</button></form>', ({ router, record }) => {
    window.root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
    root.innerHTML = '<form method="post" action="/notes"></form>';
    router.post('/notes', record);
    return { options: { root } };
  });
  await page.evaluate('root.firstChild.requestSubmit()');
  await valueIn(page, 'calls.length').toBe(1);
  await page.getByText('Outside').click();
  await expect(page.locator('body')).toHaveText('POST /notes');
});
