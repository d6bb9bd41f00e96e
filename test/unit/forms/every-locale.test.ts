// Intl is the judge: what it writes is read back or refused, and never read as another value.
import { date, money, number } from 'myriapod/converters';
import { expect, test } from 'vitest';

/** `ALL_LOCALES=1` tries every script, region and month, in a minute or two. Otherwise it is every language. */
const IS_THOROUGH = !!process.env.ALL_LOCALES;
const TIMEOUT = 600_000;
const UNLIKE_THEIR_LANGUAGE = 'ar-EG de-AT de-CH en-GB en-IN es-PA ff-Adlm fr-CH kk-CN pt-CV uz-AF zh-TW'.split(' ');

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const longer = (codes) => codes.flatMap((code) => LETTERS.map((letter) => code + letter));
const SCRIPTS = 'Adlm Arab Beng Cyrl Deva Guru Hans Hant Latn Mtei Nkoo Olck Orya Telu Tfng Vaii'.split(' ');

/** Intl has no list of its locales, so each language is tried with each script and region. */
function findLocales() {
  const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const pairs = longer(LETTERS);
  const regions = [
    ...pairs.map((pair) => pair.toUpperCase()).filter((code) => regionNames.of(code)),
    '001',
    '150',
    '419',
  ];
  const exists = (locale) => new Intl.NumberFormat(locale).resolvedOptions().locale === locale;
  const withEach = (subtags) => (base) => [base, ...subtags.map((subtag) => `${base}-${subtag}`).filter(exists)];
  const languages = Intl.NumberFormat.supportedLocalesOf([...pairs, ...longer(pairs)]).filter(
    (code) => !code.includes('-'),
  );
  if (!IS_THOROUGH) return [...languages.filter(exists), ...UNLIKE_THEIR_LANGUAGE];
  return languages.filter(exists).flatMap(withEach(SCRIPTS)).flatMap(withEach(regions));
}
const LOCALES = findLocales();

/** Sorts out the samples, each `[locale, converter, text, value]`. */
function tally(samples) {
  const wrong = [];
  const refusedIn = new Set();
  let refused = 0;
  for (const [locale, converter, text, expected] of samples) {
    const { value, issues } = converter.convert(text);
    if (issues) refusedIn.add(locale.split('-')[0]);
    if (issues) refused++;
    else if (value !== expected) wrong.push(`${locale}: ${text} is read as ${value}`);
    const presented = converter.present(expected);
    if (converter.convert(presented).value !== expected) wrong.push(`${locale}: ${presented} does not read back`);
  }
  return { wrong, refusedIn: [...refusedIn], refusedShare: refused / samples.length };
}

test('the search finds the locales', () => {
  expect(LOCALES).toEqual(expect.arrayContaining(['de', 'kok', ...UNLIKE_THEIR_LANGUAGE]));
});

// Toki Pona groups all digits in pairs.
const UNREAD_NOTATIONS = ['tok'];

test('numbers are read in every locale', { timeout: TIMEOUT }, () => {
  const samples = LOCALES.flatMap((locale) => {
    const [converter, format] = [number({ locale }), new Intl.NumberFormat(locale)];
    return [5, -1234, 1.234, -1_234_567.5].map((value) => [locale, converter, format.format(value), value]);
  });
  expect(tally(samples)).toMatchObject({ wrong: [], refusedIn: UNREAD_NOTATIONS });
});

test('amounts are read in every locale, with sign, narrow sign or code', { timeout: TIMEOUT }, () => {
  const formatOf = (locale, currency, options) =>
    new Intl.NumberFormat(locale, { style: 'currency', currency, ...options });
  const allCurrencies = Intl.supportedValuesOf('currency');
  const styles = [{}, { currencyDisplay: 'narrowSymbol' }, { currencyDisplay: 'code' }, { currencySign: 'accounting' }];
  const samples = LOCALES.flatMap((locale) => {
    const { region } = new Intl.Locale(locale).maximize();
    return [
      'EUR',
      ...(IS_THOROUGH ? ['USD', 'JPY', 'KWD'] : []),
      ...allCurrencies.filter((code) => code.startsWith(region)),
    ].flatMap((currency) => {
      const converter = money({ locale, currency });
      const scale = 10 ** formatOf(locale, currency).resolvedOptions().maximumFractionDigits;
      return styles
        .map((style) => formatOf(locale, currency, style))
        .flatMap((styled) =>
          [5, -123_456_789].map((units) => [locale, converter, styled.format(units / scale), units]),
        );
    });
  });
  expect(tally(samples)).toMatchObject({ wrong: [], refusedIn: UNREAD_NOTATIONS });
});

test('no date is misread in any locale, and few are refused', { timeout: TIMEOUT }, () => {
  const styles = [{}, { dateStyle: 'medium' }, { dateStyle: 'long' }, { dateStyle: 'full' }];
  for (const month of ['2-digit', 'short', ...(IS_THOROUGH ? ['long', 'narrow'] : [])])
    styles.push({ year: 'numeric', month, day: '2-digit', weekday: month === 'short' ? 'short' : undefined });
  // Days that could be months, and one that could not.
  const days = ['2027-03-04', '2027-11-12', '2027-08-23'];
  if (IS_THOROUGH) for (let month = 1; month <= 12; month++) days.push(`1999-${`${month}`.padStart(2, '0')}-07`);
  const formatOf = (locale, style) => new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });

  const samples = LOCALES.flatMap((locale) => {
    const converter = date({ locale });
    return styles
      .map((style) => formatOf(locale, style))
      .flatMap((format) => days.map((day) => [locale, converter, format.format(new Date(day)), day]));
  });
  const { wrong, refusedIn, refusedShare } = tally(samples);
  expect(wrong).toEqual([]);
  // A narrow month, such as M, is rightly refused.
  if (IS_THOROUGH) return;
  expect(refusedShare).toBeLessThan(0.05);
  const widelyUsed = 'ar bn de en es fr he hi id it ja ko nl pl pt ru sv tr uk vi zh'.split(' ');
  expect(refusedIn.filter((language) => widelyUsed.includes(language))).toEqual([]);
});
