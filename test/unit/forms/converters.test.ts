import fc from 'fast-check';
import { createRouter } from 'myriapod';
import { checkbox, date, fields, money, number, text } from 'myriapod/converters';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';

/** The value, or the problem's code and message. */
function outcome(converter, input) {
  const { value, issues } = converter.convert(input);
  return issues ? `${issues[0].code}: ${issues[0].message}` : value;
}

const LOCALES = [
  'en',
  'de',
  'fr',
  'de-CH',
  'de-AT',
  'en-IN',
  'es',
  'pt-BR',
  'sv',
  'ar-EG',
  'fa',
  'he',
  'ja',
  'bn',
  'nl',
];

describe('text', () => {
  test('is trimmed, with one kind of line end', () => {
    expect(outcome(text(), '\u00a0 a\r\nb\rc \n')).toBe('a\nb\nc');
  });

  test('that is empty is the default, or else is asked for', () => {
    for (const empty of ['', ' \t', null, undefined]) {
      expect(outcome(text({ default: 'Untitled' }), empty)).toBe('Untitled');
      expect(outcome(text({ default: undefined }), empty)).toBe(undefined);
      expect(outcome(text(), empty)).toBe('required: Fill in this field.');
    }
    expect(text({ default: null }).present(null)).toBe('');
  });

  test('has a limit, is never a list, and takes other words for a message', () => {
    expect(outcome(text({ max: 2 }), 'abc')).toBe('max: Use at most 2 characters. This has 3.');
    expect(outcome(text(), ['a', 'b'])).toBe('format: This has to be text.');
    expect(outcome(text({ messages: { required: 'Pflichtfeld' } }), '')).toBe('required: Pflichtfeld');
  });
});

describe('a date', () => {
  const dayFirst = date({ order: 'd/m/Y' });

  test.each([
    ...['1/2/2026', '01.02.2026', '1-2-2026', '1 2 2026', '1. 2. 2026.', '1,2,2026', ' 01 / 02 / 2026 ', '1–2–2026'],
    ...['2026-02-01', '2026/2/1', '2026年2月1日', '１／２／２０２６', '١/٢/٢٠٢٦', '\u200e1/\u200e2/2026'],
    ...['1 Feb 2026', '1-FEB-2026', 'February 1st, 2026'],
  ])('typed as %j is the first of February', (typed) => {
    expect(outcome(dayFirst, typed)).toBe('2026-02-01');
  });

  test('follows the stated order, and with none takes only a year in front', () => {
    expect(outcome(date({ order: 'm/d/Y' }), '1.2.2026')).toBe('2026-01-02');
    expect(outcome(date(), '1/2/2026')).toMatch(/^ambiguous: Start with the whole year/);
    expect(() => date({ order: 'dd/mm/yy' })).toThrow('"dd/mm/yy" is not an order');
  });

  test.each([
    ['29/2/2100', 'impossible: There is no day 29: February 2100 has 28 days.'],
    ['31/4/2026', 'impossible: There is no day 31: April 2026 has 30 days.'],
    ['0/4/2026', 'impossible: There is no day 0'],
    ['12/31/2026', 'impossible: There is no month 31. Write day/month/year, like 31/12/2026.'],
    ['1 Ju 2026', 'impossible: There is no month Ju.'],
    ['1/2/20266', 'impossible: There is no year 20266.'],
    ['1/2/26', 'ambiguous: The year 26 could be in any century.'],
    ['2026-02-01T23:00Z', 'format: Leave out the time'],
    ...['1/2', '20260201', '46054', 'soon', '1/2/2026?', '-1/2/2026', 'a b c'].map((typed) => [
      typed,
      'format: This is not',
    ]),
    ['1'.repeat(101), 'format: This is too long'],
  ])('typed as %j is refused with its cause', (typed, message) => {
    expect(outcome(dayFirst, typed)).toContain(message);
  });

  test('keeps to its range, which the message gives in the stated order', () => {
    const ranged = date({ order: 'd.m.Y', min: '2026-02-01', max: '2026-02-02' });
    expect(['31.1.2026', '1.2.2026', '3.2.2026'].map((typed) => outcome(ranged, typed))).toEqual([
      'min: Enter 01.02.2026 or later.',
      '2026-02-01',
      'max: Enter 02.02.2026 or earlier.',
    ]);
  });

  test('exists exactly when the calendar has it, and reads back from its presenter', () => {
    const order = fc.constantFrom('d/m/Y', 'm-d-Y', 'Y. m. d.');
    const part = (max, length) => fc.integer({ min: 1, max }).map((value) => `${value}`.padStart(length, '0'));
    fc.assert(
      fc.property(order, part(9999, 4), part(12, 2), part(31, 2), (order, ...parts) => {
        const [iso, converter] = [parts.join('-'), date({ order })];
        const exists = new Date(iso).toISOString().startsWith(iso);
        expect(outcome(converter, converter.present(iso))).toMatch(exists ? iso : 'impossible');
      }),
      { numRuns: 1000 },
    );
  });
});

describe('a number', () => {
  test.each([
    ['en', '1,234.5', 1234.5],
    ['en', '1,234', 1234],
    ['de', '1,234', 1.234],
    ['de', '1.234', 1234],
    ['fr', '1\u202f234,50', 1234.5],
    ['de-CH', "1'234.5", 1234.5],
    ['en-IN', '12,34,567', 1_234_567],
    ['en', '.5', 0.5],
    ['en', '007.', 7],
    ['en', '100', 100],
    ['en', '− 5', -5],
    ['en', '(5)', -5],
    ['en', '5-', -5],
    ['en', '+5', 5],
    ['en', '-0', 0],
  ])('in %s, %j is %d', (locale, typed, value) => {
    expect(outcome(number({ locale }), typed)).toBe(value);
  });

  test.each([
    ['en', '1,5', 'ambiguous: The "," is unclear in 1,5. Use one "." for decimals'],
    ['en', '0,123', 'ambiguous'],
    ['en', '1.234,5', 'ambiguous'],
    ['en', '12,34,567', 'ambiguous'],
    ['en', '1.2.3', 'ambiguous'],
    ['en', '12 50', 'ambiguous: The digits are grouped unclearly'],
    ['de', '1.5', 'ambiguous: The "." is unclear'],
    ['fr', '1.234', 'ambiguous'],
    ['en', '9007199254740993', 'decimals: This has more digits'],
    ...['1e3', '0x10', 'Infinity', '2²', '½', '-', '.', '--5', '(5', '-5-', '5%'].map((typed) => [
      'en',
      typed,
      'format',
    ]),
  ])('in %s, %j is refused with its cause', (locale, typed, message) => {
    expect(outcome(number({ locale }), typed)).toContain(message);
  });

  test('can be held to whole numbers and to a range', () => {
    const guests = number({ integer: true, min: 1, max: 8 });
    expect(['1.5', '0', '9', 8, Number.NaN].map((input) => outcome(guests, input))).toEqual([
      'decimals: Enter a whole number.',
      'min: Enter 1 or more.',
      'max: Enter 8 or less.',
      8,
      'format: This has to be a number.',
    ]);
  });

  test.each(LOCALES)('in %s reads back from its presenter, and from Intl', (locale) => {
    const converter = number({ locale });
    const format = new Intl.NumberFormat(locale);
    fc.assert(
      fc.property(fc.double({ min: -1e30, max: 1e30, noNaN: true }), fc.integer(), (any, whole) => {
        if (Math.abs(any) > 1e-30) expect(outcome(converter, converter.present(any))).toBe(any);
        expect(outcome(converter, format.format(whole / 1000))).toBe(whole / 1000);
      }),
    );
  });
});

describe('money', () => {
  const dollars = money({ currency: 'USD' });

  test.each([
    ['19.99', 1999],
    ['1.1', 110],
    ['$1,234', 123_400],
    ['-$0.05', -5],
    ['$-0.05', -5],
    ['($12.50)', -1250],
    ['12.50 usd', 1250],
    ['12.-', 1200],
    [1250, 1250],
  ])('typed as %j is %d cents', (typed, cents) => {
    expect(outcome(dollars, typed)).toBe(cents);
  });

  test.each([
    ['1.234', 'decimals: An amount has at most 2 decimals, and this has 3 after the ".".'],
    ['1.230', 'decimals'],
    ['12,50', 'ambiguous'],
    ['€5', 'currency: The amount has to be in USD, not "€".'],
    ['5 EUR', 'currency'],
    ['CA$5', 'format'],
    ['12$500', 'format: Put "$" before or after'],
    ['90071992547409.92', 'max: This amount is too large'],
    [12.5, 'format: A stored amount has to be a whole number'],
  ])('typed as %j is refused with its cause', (typed, message) => {
    expect(outcome(dollars, typed)).toContain(message);
  });

  test('has the decimals of its currency, and with none takes no sign', () => {
    expect(outcome(money({ currency: 'JPY' }), '¥1,200')).toBe(1200);
    expect(outcome(money({ currency: 'JPY' }), '1.5')).toContain('no decimals');
    expect(money({ currency: 'KWD' }).present(5)).toBe('0.005');
    expect(outcome(money(), '$5')).toBe('currency: Leave out "$".');
    expect(outcome(money({ locale: 'de', min: 1 }), '0')).toBe('min: Enter 0,01 or more.');
  });

  test.each(LOCALES)('in %s reads back from its presenter, and from Intl', (locale) => {
    for (const currency of ['EUR', 'USD', 'CHF', 'SEK', 'JPY', 'BRL', 'EGP']) {
      const converter = money({ locale, currency });
      const format = new Intl.NumberFormat(locale, { style: 'currency', currency });
      const scale = 10 ** format.resolvedOptions().maximumFractionDigits;
      fc.assert(
        fc.property(fc.maxSafeInteger(), fc.integer(), (any, units) => {
          expect(outcome(converter, converter.present(any))).toBe(any);
          expect(outcome(converter, format.format(units / scale))).toBe(units);
        }),
        { numRuns: 20 },
      );
    }
  });
});

test('a checkbox is the same from a page and from a request', () => {
  const answers = [true, 'on', '1', false, undefined, 'false', 'maybe'].map((input) => outcome(checkbox(), input));
  expect(answers).toEqual([true, true, true, false, false, false, 'format: This has to be true or false.']);
});

describe('fields', () => {
  const order = fields({
    day: date({ order: 'd/m/Y' }),
    gift: checkbox(),
    to: v.object({ mail: v.pipe(v.string(), v.email('Mail?')) }),
  });

  test("are a route's input, beside the schemas of another library", async () => {
    const router = createRouter();
    router.post('/', { input: order }, ({ input }) => input);
    const post = (input) => router.dispatch('POST', '/', { context: { input } });
    const stored = { day: '2026-02-01', gift: false, to: { mail: 'a@example.com' } };
    expect((await post({ day: '1/2/2026', to: stored.to, admin: 'on' })).value).toEqual(stored);
    expect((await post(stored)).value).toEqual(stored);
    expect((await post({ to: { mail: 'x' } })).error.issues).toMatchObject([
      { path: ['day'], code: 'required' },
      { path: ['to', { key: 'mail' }], message: 'Mail?' },
    ]);
    expect((await post('text')).status).toBe(422);
  });

  test('present a stored record and a new one', () => {
    expect(order.present({ day: '2026-02-01', gift: true })).toEqual({ day: '01/02/2026', gift: true });
    expect(order.present()).toEqual({ day: '', gift: false });
  });

  test('wait for an async member', async () => {
    const name = v.pipeAsync(
      v.string(),
      v.checkAsync(async (name) => name !== 'root', 'Taken.'),
    );
    expect((await fields({ name })['~standard'].validate({ name: 'root' })).issues).toMatchObject([
      { message: 'Taken.' },
    ]);
  });
});
