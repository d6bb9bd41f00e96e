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

/** Gives a check the shape of a converter. A RegExp has to match the whole value. */
export function toRule(constraint: Check | Converter): Rule {
  if (constraint instanceof RegExp) {
    const whole = new RegExp(`^(?:${constraint.source})$`, constraint.flags.replace(/[gym]/g, ''));
    return toRule((text) => whole.test(text));
  }
  return typeof constraint === 'function' ? { parse: (text) => (constraint(text) ? text : undefined) } : constraint;
}

const repeated = (step: RegExp): Rule => ({ ...toRule(new RegExp(`(?!-)(?:${step.source})+`, 'u')), step });

export function builtInRule(name: string): Rule | undefined {
  switch (name) {
    case 'int':
      return { parse: (text) => (/^\d+$/.test(text) && +text < 2 ** 53 ? +text : undefined), maxLength: 32 };
    case 'alpha':
      return repeated(/\p{L}\p{M}*/uy);
    case 'alnum':
      return repeated(/[\p{L}\p{N}]\p{M}*/uy);
    case 'slug':
      return repeated(/-?[\p{L}\p{N}]\p{M}*/uy);
    case 'uuid':
      return { ...toRule(/[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}/i), maxLength: 36 };
  }
}

/** A parameter in a host stays inside one label. */
export const hostLabelRule = (): Rule => repeated(/[^.]/uy);

export function regExpRule(source: string): Rule {
  try {
    return toRule(new RegExp(source, 'u'));
  } catch {
    // Unicode mode refuses harmless habits such as `\-`.
    return toRule(new RegExp(source));
  }
}

/** Both have to fit; the conversion is the first one's. */
export function narrow(rule: Rule | undefined, check: Check): Rule {
  const { parse } = toRule(check);
  return {
    ...rule,
    step: undefined,
    parse: (text) => (parse(text) === undefined ? undefined : rule ? rule.parse(text) : text),
  };
}
