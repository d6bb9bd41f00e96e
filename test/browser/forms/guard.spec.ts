import { expect } from '@playwright/test';
import { test, valueIn } from './fixtures.js';

const GUARDED = `<a href="/away">Away</a><input name="loose">
  <form method="post" action="/save" data-guard="Sure?"><input name="a" value="x"><input type="checkbox" name="b">
  <button>Save</button><button type="reset">Reset</button></form>`;

function guarded({ router, formError }) {
  router.get('/away', () => 'Gone');
  router.post('/save', ({ input }) => {
    if (input.a === 'bad') throw formError({ a: 'No.' });
  });
  const confirm = async (question) => calls.push(question) && window.mayLeave;
  return { options: { confirm } };
}

const blocksUnload = "!dispatchEvent(new Event('beforeunload', { cancelable: true }))";

test('a guarded form counts as unsaved only while it differs', async ({ page, open }) => {
  await open(GUARDED, guarded);
  const field = page.locator('[name=a]');
  const steps = [
    [() => page.locator('[name=loose]').fill('y'), false],
    [() => page.locator('[name=b]').check(), true],
    [() => page.locator('[name=b]').uncheck(), false],
    [() => field.fill('y'), true],
    [() => page.getByText('Reset').click(), false],
    [() => field.fill('bad'), true],
    [() => field.press('Enter'), true],
    [() => field.fill('good'), true],
    [() => field.press('Enter'), false],
    [() => field.press('x'), true],
    [() => field.press('Backspace'), false],
  ];
  for (const [step, isUnsaved] of steps) {
    await step();
    expect(await page.evaluate(blocksUnload), `${step}`).toBe(isUnsaved);
  }
});

test('leaving unsaved changes, by link or by Back, needs a yes', async ({ page, open }) => {
  await open(GUARDED, guarded);
  await page.evaluate("router.navigate('/away').then(() => router.navigate('/'))");
  await page.locator('[name=a]').fill('typed');
  await page.getByText('Away').click();
  await valueIn(page, '[calls, router.pending]').toEqual([['Sure?'], undefined]);
  await page.evaluate('history.back()');
  await valueIn(page, '[calls.length, location.pathname]').toEqual([2, '/']);
  await expect(page.locator('[name=a]')).toHaveValue('typed');

  await page.evaluate('mayLeave = true');
  await page.getByText('Away').click();
  await expect(page.locator('main')).toHaveText('Gone');
  expect(await page.evaluate(blocksUnload)).toBe(false);
});

test('a form that the next page reuses has no messages and no guard left', async ({ page, open }) => {
  await open('', ({ router, html, formError }) => {
    const form = html('<form method="post" data-guard><input name="a"></form>').firstChild;
    router.get('/edit/{id}', () => form);
    router.post('/edit/{id}', () => Promise.reject(formError({ a: 'No.' })));
    return { options: { confirm: () => true } };
  });
  await page.evaluate("router.navigate('/edit/1')");
  await page.locator('input').fill('typed');
  await page.locator('input').press('Enter');
  await expect(page.getByRole('alert')).toHaveText('No.');
  await page.evaluate("router.navigate('/edit/2')");
  await expect(page.locator('[aria-invalid], [aria-describedby], [data-error]')).toHaveCount(0);
  expect(await page.evaluate(blocksUnload)).toBe(false);
});

/** `finish(answer)` ends the save that is under way. */
function slowSave({ router, redirect }) {
  router.get('/away', () => 'Gone');
  router.post('/save', () => new Promise((resolve) => Object.assign(window, { finish: resolve, redirect })));
  return { options: { confirm: (question) => calls.push(question) && window.mayLeave } };
}

const editor = (attributes) => `<a href="/away">Away</a>
  <form method="post" action="/save" ${attributes}><input name="a"><button>Save</button></form>`;

async function typeWhileSaving(page, answer = '') {
  await page.locator('input').fill('one');
  await page.getByText('Save').click();
  await page.locator('input').press('End');
  await page.keyboard.type(' two');
  await page.evaluate(`finish(${answer})`);
  await expect(page.locator('[aria-busy]')).toHaveCount(0);
}

test('what is typed during a save is still unsaved after it', async ({ page, open }) => {
  await open(editor('data-guard="Sure?"'), slowSave);
  await typeWhileSaving(page);
  await page.getByText('Away').click();
  await valueIn(page, '[calls, location.pathname]').toEqual([['Sure?'], '/']);
  await page.locator('input').fill('one');
  expect(await page.evaluate(blocksUnload)).toBe(false);
});

test('the page that answers a save asks before it replaces what was typed meanwhile', async ({ page, open }) => {
  await open(editor('data-guard="Sure?"'), slowSave);
  for (const answer of ["redirect('/away')", "'Saved'"]) {
    await typeWhileSaving(page, answer);
    expect(await page.evaluate('[calls.splice(0), location.pathname]')).toEqual([['Sure?'], '/']);
    await expect(page.locator('input')).toHaveValue('one two');
    expect(await page.evaluate(blocksUnload)).toBe(true);
  }
  await page.evaluate('mayLeave = true');
  await typeWhileSaving(page, "redirect('/away')");
  await expect(page.locator('main')).toHaveText('Gone');
  expect(await page.evaluate(blocksUnload)).toBe(false);
});

for (const attribute of ['', 'data-background']) {
  test(`a form that middleware turns away is not saved ${attribute}`, async ({ page, open }) => {
    const form = `<form method="post" action="/save" data-guard="Sure?" data-reset ${attribute}><input name="a"></form>`;
    await open(form, ({ router, redirect }) => {
      router.post('/save', { middleware: [() => redirect('/login')] }, () => {});
      router.get('/login', () => 'Sign in');
      return { options: { confirm: (question) => !calls.push(question) } };
    });
    await page.locator('input').fill('one');
    await page.keyboard.press('Enter');
    await valueIn(page, "[calls, location.pathname, document.querySelector('[aria-busy]')]").toEqual([
      ['Sure?'],
      '/',
      null,
    ]);
    await expect(page.locator('input')).toHaveValue('one');
    expect(await page.evaluate(blocksUnload)).toBe(true);
  });
}

test('leaving during a save asks once', async ({ page, open }) => {
  await open(editor('data-guard="Sure?"'), slowSave);
  await page.evaluate('mayLeave = true');
  await page.locator('input').press('Enter');
  await page.locator('input').fill('more');
  await page.getByText('Away').click();
  await expect(page.locator('main')).toHaveText('Gone');
  expect(await page.evaluate('calls')).toEqual(['Sure?']);
});

test('data-reset spares what is typed during a save', async ({ page, open }) => {
  await open(editor('data-reset'), slowSave);
  await typeWhileSaving(page);
  await expect(page.locator('input')).toHaveValue('one two');
});

test('a form that its own action empties is saved, also after a second click', async ({ page, open }) => {
  await open(editor('data-guard'), slowSave);
  await page.locator('input').fill('one');
  await page.getByText('Save').dblclick();
  await page.evaluate("document.querySelector('input').value = '', finish()");
  await expect(page.locator('[aria-busy]')).toHaveCount(0);
  expect(await page.evaluate(blocksUnload)).toBe(false);
});

test('a change counts by whatever means the user makes it', async ({ page, open }) => {
  const add = "document.forms[0].append(Object.assign(document.createElement('input'), { type: 'hidden', name: 'n' }))";
  const body = `<button onclick="${add}">Toolbar</button><button>Idle outside</button>
    <form data-guard><input name="a" onkeydown="if (event.key === 'F2') ${add}">
      <button type="button" onclick="${add}">Add</button><button onclick="${add}; return false">Untyped</button>
      <button type="button" onclick="window.later = () => ${add}">Later</button><button type="button">Idle inside</button>
      <span onclick="document.querySelector('#row').remove()">Remove</span><input type="hidden" name="row" id="row">
      <div contenteditable>Rich</div><input type="file" name="file">
      <select name="many" multiple><option selected>1<option>2</select></form>`;
  const click = (text) => page.getByText(text, { exact: true }).click();
  const thenScript = (step) => step.then(() => page.evaluate('new Promise(setTimeout)')).then(() => page.evaluate(add));
  await open('', ({ router, html }) => {
    router.get('/form', ({ state }) => html(state));
    return { options: { confirm: () => true } };
  });
  const steps = [
    [() => click('Add'), true],
    [() => click('Untyped'), true],
    [() => click('Remove'), true],
    [() => click('Toolbar'), true],
    [() => click('Later').then(() => page.evaluate('later()')), true],
    [() => page.getByText('Add').press('Space'), true],
    [() => page.locator('[name=a]').press('F2'), true],
    [() => page.getByText('Rich').pressSequentially('er'), true],
    [() => page.locator('select').selectOption(['1', '2']), true],
    [() => click('Idle inside'), false],
    // What a script fills in by itself, such as data that comes late, is not the user's.
    [() => thenScript(page.locator('[name=a]').click()), false],
    [() => thenScript(click('Idle outside')), false],
  ];
  for (const [index, [step, isUnsaved]] of steps.entries()) {
    await page.evaluate(([index, state]) => router.navigate(`/form?${index}`, { state }), [index, body]);
    await step();
    await page.evaluate('new Promise(setTimeout)');
    expect(await page.evaluate(blocksUnload), `${step}`).toBe(isUnsaved);
  }
});
