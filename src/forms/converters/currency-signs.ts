// What stands for a currency beside an amount. All of it is in capitals, and has been through `toPlain`.
import { refuse } from './converter.js';
import { escapeRegExp, longestFirst, toPlain } from './plain-text.js';

type Display = Intl.NumberFormatOptions['currencyDisplay'];

/** Amounts that bring out the plural forms of a currency's name. */
const PLURAL_SAMPLES = [0, 1, 1.5, 2, 3, 5, 11, 21, 100, 1_000_000];
/** Intl has no word for what Chinese calls the money of each place where it is spoken. */
const YUAN = { currencies: /^(CNY|TWD|HKD|MOP|SGD)$/, signs: [...'元圆圓块塊'] };
const WORD = /[\p{L}\p{M}\p{Sc}]+\.?/gu;

function writtenFor(locale: string, currency: string, currencyDisplay: Display, amounts = [1]): string[] {
  const format = new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    currencyDisplay,
    minimumFractionDigits: 0,
  });
  const parts = amounts.flatMap((amount) => format.formatToParts(amount));
  return parts.filter(({ type }) => type === 'currency').map(({ value }) => toPlain(value).toUpperCase());
}

const symbolsOf = (locale: string, currency: string): string[] => [
  currency,
  ...writtenFor(locale, currency, 'symbol'),
  ...writtenFor(locale, currency, 'narrowSymbol'),
];

const namesOf = (locale: string, currency: string): string[] =>
  [locale, 'en'].flatMap((language) => writtenFor(language, currency, 'name', PLURAL_SAMPLES));

/** Such as DOLLARS, which many currencies share. */
const unitOf = (currency: string): string | undefined => writtenFor('en', currency, 'name', [2])[0]?.split(' ').at(-1);

/** The currencies that Intl writes with this sign in the locale. It is slow, and only for signs that are not known. */
const currenciesWith = (locale: string, sign: string): string[] =>
  Intl.supportedValuesOf('currency').filter((currency) => symbolsOf(locale, currency).includes(sign));

/** Matches a sign, but not as a part of a longer word. */
function patternOf(sign: string): string {
  const before = /^\p{L}/u.test(sign) ? '(?<![\\p{L}\\p{M}])' : '';
  const after = /[\p{L}\p{M}]$/u.test(sign) ? '(?![\\p{L}\\p{M}])\\.?' : '';
  return before + escapeRegExp(sign) + after;
}

/** Matches what Intl writes for the currency: its code, its signs and its names. */
function knownSignsOf(locale: string, currency: string): RegExp {
  const symbols = [...symbolsOf(locale, currency), ...symbolsOf('en', currency)];
  // As in US$. A code starts with its country.
  const withCountry = symbols.filter((sign) => /^\p{Sc}$/u.test(sign)).map((sign) => currency.slice(0, 2) + sign);
  const yuan = YUAN.currencies.test(currency) ? YUAN.signs : [];
  // The escudo's sign is empty, since a "$" stands where the decimal mark would.
  const signs = [...symbols, ...withCountry, ...yuan, ...namesOf(locale, currency)].map((sign) => sign || '$');
  const undotted = signs.map((sign) => sign.replace(/\.$/, ''));
  return new RegExp(
    longestFirst(new Set([...signs, ...undotted]))
      .map(patternOf)
      .join('|'),
    'gu',
  );
}

/** Whether a word is one of the currency's name, as "francs" is, or is short for one, as "Fr." and "Rs." are. */
function isEverydaySign(locale: string, currency: string, sign: string): boolean {
  const isShortFor = (word: string): boolean =>
    /^.{2,3}$/u.test(sign) && (word.startsWith(sign) || sign === `${word[0]}${word.at(-1)}`);
  const words = namesOf(locale, currency).flatMap((name) => name.split(/[ -]/));
  if (!words.some((word) => word === sign || isShortFor(word))) return false;
  // "Rs" would be short for "rubles" too, but it is the sign of rupees.
  const owners = currenciesWith(locale, sign);
  return owners.length === 0 || owners.some((owner) => unitOf(owner) === unitOf(currency));
}

/**
 * Makes the function that takes a currency's signs out of the text before and after an amount, and leaves its minus or
 * brackets. It refuses any other sign.
 */
export function createSignRemover(locale: string, currency?: string): (sides: string[]) => string[] {
  let knownSigns: RegExp | undefined;

  function refuseSign(sign: string, written: string): never {
    // One letter is the sign of some currency, but "5k" is more likely to mean thousands.
    const isCurrency = /\p{Sc}/u.test(sign) || (sign.length > 1 && currenciesWith(locale, sign).length > 0);
    if (isCurrency)
      refuse('currency', currency ? `The amount has to be in ${currency}, not "${sign}".` : `Leave out "${sign}".`);
    refuse('format', `"${written}" is not ${currency ? `a sign of ${currency}` : 'part of an amount'}. Leave it out.`);
  }

  return (sides) => {
    const written = sides.join(' ').match(WORD);
    if (!written) return sides;
    if (currency) knownSigns ??= knownSignsOf(locale, currency);
    const rest = sides.map((side) => (knownSigns ? side.replace(knownSigns, ' ') : side));
    const [unknown] = rest.join(' ').match(WORD) ?? [];
    if (!unknown) return rest;

    const sign = unknown.replace(/\.$/, '');
    // Beside another sign, a short word may as well mean millions.
    const isOwn =
      !!currency && written.length === 1 && unknown === written[0] && isEverydaySign(locale, currency, sign);
    if (!isOwn) refuseSign(sign, written.find((word) => word.includes(sign)) ?? sign);
    return rest.map((side) => side.replace(unknown, ' '));
  };
}
