export { checkbox } from './checkbox.js';
export type { Converter, ConverterOptions, Problem } from './converter.js';
export { type DateOptions, date } from './date.js';
export { type Fields, fields } from './fields.js';
export { type MoneyOptions, money } from './money.js';
export { type NumberOptions, number } from './number.js';
export { type TextOptions, text } from './text.js';
