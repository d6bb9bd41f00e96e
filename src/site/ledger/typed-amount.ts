// The ledger stores no currency, but people type the sign of their own.
import { type Converter, money } from 'myriapod/converters';

/** A currency's code starts with its region, but for the euro. Intl does not say where that is used. */
const EURO_REGIONS = /AD|AT|BE|BG|CY|DE|EE|ES|FI|FR|GR|HR|IE|IT|LT|LU|LV|MC|ME|MT|NL|PT|SI|SK|SM|VA|XK/;

function currenciesOf(locale: string): string[] {
  const { region = '001' } = new Intl.Locale(locale).maximize();
  return EURO_REGIONS.test(region)
    ? ['EUR']
    : Intl.supportedValuesOf('currency').filter((code) => code.startsWith(region));
}

/** Reads hundredths, with or without a sign of the locale's currency. */
export function typedAmount(locale: string): Converter<number> {
  const bare = money({ locale, min: 1, max: 99_999_999_999 });
  const withSigns = currenciesOf(locale).map((currency) => money({ locale, currency }));
  const mayBeSign = (code?: string): boolean => code === 'currency' || code === 'format';

  const convert: Converter<number>['convert'] = (input) => {
    const result = bare.convert(input);
    if (!mayBeSign(result.issues?.[0].code)) return result;
    for (const converter of withSigns) {
      const [signed, unit] = [converter.convert(input), converter.convert('1')];
      // The yen has no hundredths, and the dinar has thousandths.
      if (!signed.issues && !unit.issues) return bare.convert((signed.value * 100) / unit.value);
      if (!mayBeSign(signed.issues?.[0].code)) return signed;
    }
    return result;
  };
  return { ...bare, convert, '~standard': { ...bare['~standard'], validate: convert } };
}
