import { expect } from '@playwright/test';
import { axeViolations } from '../../support/axe.js';
import { test, valueIn } from './fixtures.js';

const described = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('[aria-invalid=true]')].map((field) => {
      const ids = field.getAttribute('aria-describedby').split(' ');
      return `${field.name}: ${ids.map((id) => document.getElementById(id).textContent).join(' | ')}`;
    }),
  );

test('issues are tied to their fields, typed text stays, and the first gets focus', async ({ page, open }) => {
  await open(
    `<h1>Order</h1><form method="post" action="/orders">
      <label>Day <input name="day" aria-describedby="hint"></label><p id="hint">A hint</p>
      <label>Price <input name="line[price]"></label><p data-error="line[price]" id="own"></p>
      <label><input type="radio" name="size" value="s">Small</label><label><input type="radio" name="size" value="l">Large</label>
      <button>Send</button>
    </form>`,
    ({ router, record, fields, date, money, text }) => {
      const size = text({ messages: { required: '<b>Choose</b>' } });
      const input = fields({ size, line: fields({ price: money() }), day: date({ order: 'd/m/Y' }) });
      router.post('/orders', { input }, record);
    },
  );
  const day = page.getByRole('textbox', { name: 'Day', exact: true });
  await day.fill('30/2/2026');
  await page.getByText('Send').click();
  await expect(day).toBeFocused();
  await expect(day).toHaveValue('30/2/2026');
  expect(await described(page)).toEqual([
    'day: There is no day 30: February 2026 has 28 days. | A hint',
    'line[price]: Fill in this field.',
    'size: <b>Choose</b>',
    'size: <b>Choose</b>',
  ]);
  await expect(page.locator('#own')).toHaveText('Fill in this field.');
  expect((await axeViolations(page)).filter((line) => !line.startsWith('target-size'))).toEqual([]);

  await day.fill('28.2.2026');
  await page.getByLabel('Large').check();
  await page.getByText('Send').click();
  await expect(page.getByLabel('Price')).toBeFocused();
  expect(await described(page)).toEqual(['line[price]: Fill in this field.']);
  await expect(day).toHaveAttribute('aria-describedby', 'hint');
  await valueIn(page, 'calls').toEqual([]);

  await page.getByLabel('Price').fill('1,200.5');
  await page.getByText('Send').click();
  await valueIn(page, 'calls[0].input').toEqual({ day: '2026-02-28', line: { price: 120_050 }, size: 'l' });
  await expect(page.locator('[data-error]')).toHaveText(['']);
});

test('an issue finds its item in a list, and one without a visible field heads the form', async ({ page, open }) => {
  await open(
    `<form method="post" action="/orders">
      <input type="hidden" name="id"><input name="tags[]"><input name="tags[]" id="second">
      <input name="address.city"><button>Send</button><button type="reset">Reset</button>
      <button name="a[1000]">Too far</button>
    </form>`,
    ({ router, formError }) => {
      router.post('/orders', () => {
        throw formError({ 'tags[1]': 'Tag.', address: 'Address.', id: 'Id.', constructor: 'Other.' });
      });
    },
  );
  await page.getByText('Send').click();
  await expect(page.locator('#second')).toBeFocused();
  expect(await described(page)).toEqual(['tags[]: Tag.', 'address.city: Address.']);
  await expect(page.locator('form > :first-child')).toHaveText('Id. Other.');

  await page.getByText('Too far').click();
  await expect(page.getByRole('alert')).toHaveText('The field "a[1000]" has an index over the limit of 999.');
  await expect(page.getByRole('alert')).toBeFocused();
  await page.getByText('Reset').click();
  await expect(page.locator('[data-error]')).toHaveCount(0);
});

test('a pending form is busy and is sent once, and so is one that is double-clicked', async ({ page, open }) => {
  await open(
    `<form method="post" action="/slow" data-reset><input name="a"><button>Slow</button></form>
    <form method="post" action="/quick"><button>Quick</button></form>`,
    ({ router, record }) => {
      router.post('/quick', record);
      router.post('/slow', (context) => new Promise((resolve) => Object.assign(window, { resolve }, record(context))));
    },
  );
  const form = page.locator('form').first();
  await page.locator('input').fill('typed');
  await page.getByText('Slow').click();
  await expect(form).toHaveAttribute('aria-busy', 'true');
  await page.getByText('Slow').click();
  await page.locator('input').press('Enter');
  await page.evaluate('resolve()');
  await expect(form).not.toHaveAttribute('aria-busy');
  await expect(page.locator('input')).toHaveValue('');

  // Playwright's double click is two single ones in Firefox.
  for (const detail of [1, 2]) await page.getByText('Quick').dispatchEvent('click', { detail });
  await page.getByText('Slow').press('Enter');
  await valueIn(page, 'calls.map(({ url }) => url)').toEqual(['/slow', '/quick', '/slow']);
});

test('after a redirect the message shows once, and Back and Forward submit nothing', async ({ page, open }) => {
  await open('<form method="post" action="/notes"><button>Send</button></form>', (app) => {
    const flash = app.createFlash(app.router);
    app.router.post('/notes', (context) => {
      app.record(context);
      flash.message = 'Saved';
      return app.redirect('/notes');
    });
    app.router.get('/notes', () => flash.message ?? 'No news');
  });
  await page.getByText('Send').click();
  await expect(page.locator('main')).toHaveText('Saved');
  await page.evaluate('history.back()');
  await expect(page.locator('main')).toHaveText('Send');
  await page.evaluate('history.forward()');
  await expect(page.locator('main')).toHaveText('No news');
  await valueIn(page, 'calls.length').toBe(1);
  await page.evaluate('setTimeout(() => location.reload())');
  await expect(page.locator('body')).toHaveText('GET /notes');
});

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
