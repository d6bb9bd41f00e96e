export { checkbox } from '../forms/converters/checkbox.js';
export type { Converter, ConverterOptions, Problem } from '../forms/converters/converter.js';
export { type DateOptions, date } from '../forms/converters/date.js';
export { type Fields, fields } from '../forms/converters/fields.js';
export { type MoneyOptions, money } from '../forms/converters/money.js';
export { type NumberOptions, number } from '../forms/converters/number.js';
export { type TextOptions, text } from '../forms/converters/text.js';
