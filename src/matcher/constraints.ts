/** A test on a whole decoded value. */
export type Check = RegExp | ((text: string) => boolean);

/** A constraint with a conversion. `parse` gives `undefined` for text that does not fit. */
export interface Converter<Value = unknown> {
  parse(text: string): Value | undefined;
  /** The inverse of `parse`, for building URLs. The default is `String`. */
  format?(value: Value): string;
}

export type Constraints = Record<string, Check | Converter>;

/** A constraint, with the hints that keep a search for the end of its value linear. */
export interface Rule extends Converter {
  /** Sticky. A value fits if its first step fits alone and the rest is more steps. */
  step?: RegExp;
  maxLength?: number;
}

/** The same RegExp, for a whole text, and with no state between calls. */
export const anchor = ({ source, flags }: RegExp): RegExp => new RegExp(`^(?:${source})$`, flags.replace(/[gym]/g, ''));

export function toRule(constraint: Check | Converter): Rule {
  if (constraint instanceof RegExp) {
    const whole = anchor(constraint);
    return toRule((text) => whole.test(text));
  }
  return typeof constraint === 'function' ? { parse: (text) => (constraint(text) ? text : undefined) } : constraint;
}

export const repeated = (step: RegExp): Rule => ({ ...toRule(new RegExp(`(?!-)(?:${step.source})+`, 'u')), step });

export const BUILT_IN: Record<string, () => Rule> = {
  int: () => ({ parse: (text) => (/^\d+$/.test(text) && +text < 2 ** 53 ? +text : undefined), maxLength: 36 }),
  alpha: () => repeated(/\p{L}\p{M}*/uy),
  alnum: () => repeated(/[\p{L}\p{N}]\p{M}*/uy),
  slug: () => repeated(/-?[\p{L}\p{N}]\p{M}*/uy),
  uuid: () => ({ ...toRule(/[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}/i), maxLength: 36 }),
};

/** Both have to fit; the conversion is the first one's. */
export function narrow(rule: Rule | undefined, check: Check): Rule {
  const { parse } = toRule(check);
  return { ...rule, step: undefined, parse: (text) => (rule && parse(text) ? rule.parse(text) : parse(text)) };
}
