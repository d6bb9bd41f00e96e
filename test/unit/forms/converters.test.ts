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
    ...['Sun, 1 Feb 2026', 'Sunday the 1st of February 2026', '2月1日2026年', '2026 年 2 月 1 号', '2026년 2월 1일'],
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
    ['Mon, 1 Feb 2026', 'impossible: The weekday does not fit: 1 February 2026 is a Sunday.'],
    ['1 Feb Mar 2026', 'ambiguous: The month is unclear.'],
    ['2月1月2026', 'format: This is not'],
    ['2026/3/2 月', 'format: This is not'],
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

  test.each([
    ['de', '1. Februar 2026', '2026-02-01'],
    ['de', '1 May 2026', '2026-05-01'],
    ['fr', '1er fevrier 2026', '2026-02-01'],
    ['fr', '1 jui 2026', 'ambiguous: The month is unclear'],
    ['es', 'mar, 3 mar 2026', '2026-03-03'],
    ['ja', '2026/3/2(月)', '2026-03-02'],
    ['en-US', '1/2/2026', '2026-01-02'],
    ['ky', '2026-04-03', 'ambiguous: Either 04 or 03 could be the month.'],
    ['th', '24/3/2569', 'ambiguous: This may be a date of the Buddhist Calendar.'],
    ['th-u-ca-gregory', '24 มีนาคม 2026', '2026-03-24'],
  ])('in %s, %j gives %s', (locale, typed, expected) => {
    expect(outcome(date({ locale }), typed)).toContain(expected);
  });

  test("is presented in the locale's order, unless another is stated", () => {
    expect(date({ locale: 'de' }).present('2026-02-01')).toBe('01.02.2026');
    expect(outcome(date({ locale: 'en-US', order: 'd/m/Y' }), '1/2/2026')).toBe('2026-02-01');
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
    const order = fc.constantFrom('d/m/Y', 'm-d-Y', 'Y. m. d.', 'dmY', 'm:d:Y', 'Y年m月d日');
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
    ['de', '5,-', 5],
    ['de', '5, –', 5],
    ['de', '-5,--', -5],
    ['sv', '12:-', 12],
    ['en', '1e3', 1000],
    ['en', '-1.25E-3', -0.00125],
    ['de', '1,5e+3', 1500],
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
    ['de', '1.500e3', 'ambiguous'],
    ['en', '1e999', 'max: This number is too large'],
    ['en', '1e-999', 'decimals'],
    ['en', '9007199254740993', 'decimals: This has more digits'],
    ...['1e', '0x10', 'Infinity', '2²', '½', '-', '.', '--5', '(5', '-5-', '5%'].map((typed) => [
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
      fc.property(fc.double({ noDefaultInfinity: true, noNaN: true }), fc.integer(), (any, whole) => {
        expect(outcome(converter, converter.present(any))).toBe(any + 0);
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
    ['$5 USD', 500],
    ['US$5', 500],
    ['5 dollars', 500],
    ['$.50', 50],
    ['1.234e2', 12_340],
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
    ['$5 EUR', 'currency: The amount has to be in USD, not "EUR".'],
    ['CA$5', 'format: "CA$" is not a sign of USD.'],
    ['5k', 'format: "K" is not a sign of USD.'],
    ['5 cents', 'format'],
    ['12$500', 'format: Put "$" before or after'],
    ['90071992547409.92', 'max: This amount is too large'],
    [12.5, 'format: A stored amount has to be a whole number'],
  ])('typed as %j is refused with its cause', (typed, message) => {
    expect(outcome(dollars, typed)).toContain(message);
  });

  test.each([
    ['ja', 'JPY', '1000円', 1000],
    ['zh', 'CNY', '12元', 1200],
    ['zh-TW', 'TWD', 'NT$12元', 1200],
    ['ko', 'KRW', '1,000원', 1000],
    ['en-IN', 'INR', 'Rs. 500', 50_000],
    ['hi', 'INR', 'Rs.1,00,000/-', 10_000_000],
    ['ru', 'RUB', '500 руб.', 50_000],
    ['de-CH', 'CHF', 'Fr. 12.50', 1250],
    ['sv', 'SEK', '12:- kr', 1200],
    ['de', 'EUR', '5,– €', 500],
    ['pt-CV', 'CVE', '12$50', 1250],
    ['pt-CV', 'CVE', '12,50', 1250],
    ['en', 'RUB', 'Rs. 500', expect.stringMatching(/^currency/)],
    ['en', 'ZAR', '5 EUR', 'currency: The amount has to be in ZAR, not "EUR".'],
    ['en-IN', 'INR', 'Rs.50', 'ambiguous: This could be 50 or 0.50. Write one of those.'],
    ['en', 'KWD', '(KWD.500)', expect.stringMatching(/^ambiguous/)],
    ['de', 'EUR', '–,50 €', expect.stringMatching(/^ambiguous: The dash could be a minus or a zero/)],
    ['ja', 'JPY', '¥1,000-', expect.stringMatching(/^ambiguous: The closing dash/)],
  ])('in %s and %s, %j gives %s', (locale, currency, typed, expected) => {
    expect(outcome(money({ locale, currency }), typed)).toEqual(expected);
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
