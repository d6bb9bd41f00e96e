/** The kinds of complaint, for translating or rewording them. */
export type Problem = 'required' | 'format' | 'ambiguous' | 'impossible' | 'decimals' | 'currency' | 'min' | 'max';

export interface ConverterOptions<Default = never> {
  /** The value of an empty field. Without one, the field is required; `null` makes it optional. */
  default?: Default;
  /** Your own words for each kind of complaint. */
  messages?: Partial<Record<Problem, string>>;
}

export type Conversion<Value> =
  | { readonly value: Value; readonly issues?: undefined }
  | { readonly issues: readonly [{ readonly message: string; readonly code: Problem }] };

export interface Standard<Value, Result> {
  readonly version: 1;
  readonly vendor: 'myriapod';
  readonly validate: (input: unknown) => Result;
  readonly types?: { readonly input: unknown; readonly output: Value };
}

/** A Standard Schema for one field, with the presenter that writes its values back. */
export interface Converter<Value, Presented = string> {
  readonly '~standard': Standard<Value, Conversion<Value>>;
  /** Takes what was typed, or a value that it has given before. */
  convert(input: unknown): Conversion<Value>;
  /** What a field should hold for a stored value. `convert` reads it back unchanged. */
  present(value: Value | null | undefined): Presented;
}

class Refusal {
  constructor(
    readonly code: Problem,
    readonly message: string,
  ) {}
}

export function refuse(code: Problem, message: string): never {
  throw new Refusal(code, message);
}

/** `read` gets trimmed text that is not empty, or a value of another type. It gives the value or calls `refuse`. */
export function createConverter<Value, Default>(
  options: ConverterOptions<Default>,
  read: (input: unknown) => Value,
  write: (value: Value) => string,
): Converter<Value | Default> {
  function convert(input: unknown): Conversion<Value | Default> {
    const given = typeof input === 'string' ? input.trim() : (input ?? '');
    try {
      if (given !== '') return { value: read(given) };
      return 'default' in options ? { value: options.default as Default } : refuse('required', 'Fill in this field.');
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      return { issues: [{ code: thrown.code, message: options.messages?.[thrown.code] ?? thrown.message }] };
    }
  }
  return {
    '~standard': { version: 1, vendor: 'myriapod', validate: convert },
    convert,
    present: (value) => (value === null || value === undefined ? '' : write(value as Value)),
  };
}
