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

/** Clicks at these times, in ms, counted as a browser counts a series. Each action is over before the next click. */
const clickSeries = (button, times) =>
  button.evaluate(async (button, times) => {
    for (const [index, time] of times.entries()) {
      const click = new MouseEvent('click', { bubbles: true, cancelable: true, detail: index + 1 });
      button.dispatchEvent(Object.defineProperty(click, 'timeStamp', { value: time }));
      while (button.form.ariaBusy) await new Promise((resolve) => setTimeout(resolve));
    }
  }, times);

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

  await clickSeries(page.getByText('Quick'), [0, 120]);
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

test('clicks that are meant one by one each count', async ({ page, open }) => {
  await open('<form method="post" action="/add"><button>+1</button></form>', ({ router, record }) => {
    router.post('/add', record);
  });
  await clickSeries(page.getByText('+1'), [0, 300, 600, 900, 1200]);
  expect(await page.evaluate('calls.splice(0).length')).toBe(5);
  await clickSeries(page.getByText('+1'), [5000, 5150, 5300, 5450]);
  expect(await page.evaluate('calls.length')).toBe(3);
});

test('a message moves with its field, and goes when its field or its form does', async ({ page, open }) => {
  await open(
    `<form method="post" action="/save" id="form">
      <input name="a" id="a"><label><input name="b" id="b"></label><input name="c" id="c"><p data-error="c"></p>
      <input name="d" id="d"><input type="radio" name="e" id="e1"><input type="radio" name="e" id="e2">
      <button>Send</button></form><input form="form" name="far">`,
    ({ router, formError }) => {
      router.post('/save', () => Promise.reject(formError({ a: 'A', b: 'B', c: 'C', d: 'D', e: 'E', far: 'Far' })));
    },
  );
  const messages = page.getByRole('alert');
  await page.getByText('Send').click();
  await expect(messages).toHaveText(['A', 'B', 'C', 'D', 'E', 'Far']);
  for (const [change, left] of [
    ['form.append(a)', ['B', 'C', 'D', 'E', 'A', 'Far']],
    ['a.remove()', ['B', 'C', 'D', 'E', 'Far']],
    ['b.parentNode.remove(), c.remove(), e2.remove()', ['D', 'E', 'Far']],
    ["d.name = 'other'", ['E', 'Far']],
    ['e1.remove()', ['Far']],
    ['form.remove()', []],
  ]) {
    await page.evaluate(`void (${change})`);
    await expect(messages, change).toHaveText(left);
  }
  await expect(page.locator('[aria-invalid], [aria-describedby]')).toHaveCount(0);
});
