import { type Converter, type ConverterOptions, createConverter, refuse } from './converter.js';

function read(input: unknown): boolean {
  const word = typeof input === 'object' ? '' : String(input);
  if (/^(on|true|yes|1)$/i.test(word)) return true;
  return /^(off|false|no|0)$/i.test(word) ? false : refuse('format', 'This has to be true or false.');
}

/**
 * A yes or no, as a page gives it (`true`, `false`) and as a server gets it (`on`, or nothing). It presents `checked`.
 *
 * @example
 * checkbox().convert('on'); // { value: true }
 */
export function checkbox(options: Pick<ConverterOptions, 'messages'> = {}): Converter<boolean, boolean> {
  return { ...createConverter({ ...options, default: false }, read, String), present: Boolean };
}
