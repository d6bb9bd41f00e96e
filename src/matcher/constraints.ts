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
  /** A sticky RegExp for one unit of a value, such as a letter. If the first unit fits alone, any run of units fits. */
  step?: RegExp;
  /** No longer value fits. */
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

/** Compiles a RegExp that is written in a pattern. It gives `undefined` for one that is not valid. */
export function compileRule(source: string): Rule | undefined {
  for (const flags of ['u', '']) {
    try {
      return toRule(new RegExp(source, flags));
    } catch {
      // Unicode mode refuses harmless habits such as `\-`, so the RegExp gets a second try without it.
    }
  }
}

/** Takes one or more of `step`. No value starts with a hyphen, though a step of a slug can. */
export const repeated = (step: RegExp): Rule => ({ ...toRule(new RegExp(`(?!-)(?:${step.source})+`, 'u')), step });

const UUID_LENGTH = 36;
/** A safe integer has 16 digits at most. The others leave room for zeros in front. */
const MAX_INT_LENGTH = 36;

function parseInteger(text: string): number | undefined {
  const number = Number(text);
  return /^\d+$/.test(text) && Number.isSafeInteger(number) ? number : undefined;
}

/** Each is made when a pattern names it, so that an import does no work. */
export const BUILT_IN: Record<string, () => Rule> = {
  int: () => ({ parse: parseInteger, maxLength: MAX_INT_LENGTH }),
  alpha: () => repeated(/\p{L}\p{M}*/uy),
  alnum: () => repeated(/[\p{L}\p{N}]\p{M}*/uy),
  slug: () => repeated(/-?[\p{L}\p{N}]\p{M}*/uy),
  uuid: () => ({ ...toRule(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i), maxLength: UUID_LENGTH }),
};

/** A value has to pass `check` as well as `rule`, which still converts it. */
export function narrow(rule: Rule | undefined, check: Check): Rule {
  const checked = toRule(check);
  if (!rule) return checked;
  // A run of the rule's steps no longer has to fit.
  return {
    ...rule,
    step: undefined,
    parse: (text) => (checked.parse(text) === undefined ? undefined : rule.parse(text)),
  };
}
