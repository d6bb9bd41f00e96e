import { type Converter, type ConverterOptions, createConverter, refuse } from './converter.js';

export interface TextOptions<Default = never> extends ConverterOptions<Default> {
  /** The most characters, counted as `maxlength` counts them. */
  max?: number;
}

/**
 * Trimmed text, whose lines end in `\n`.
 *
 * @example
 * text({ default: 'Untitled' }).convert('  '); // { value: 'Untitled' }
 */
export function text<Default = never>(options: TextOptions<Default> = {}): Converter<string | NoInfer<Default>> {
  const { max = Infinity } = options;
  function read(input: unknown): string {
    if (typeof input !== 'string') refuse('format', 'This has to be text.');
    const value = input.replace(/\r\n?/g, '\n');
    if (value.length > max) refuse('max', `Use at most ${max} characters. This has ${value.length}.`);
    return value;
  }
  return createConverter(options, read, String);
}
