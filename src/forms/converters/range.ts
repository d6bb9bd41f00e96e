import { refuse } from './converter.js';

export interface Range {
  min?: number;
  max?: number;
}

export function within(
  value: number,
  { min = -Infinity, max = Infinity }: Range,
  write: (value: number) => string,
): number {
  if (value < min) refuse('min', `Enter ${write(min)} or more.`);
  if (value > max) refuse('max', `Enter ${write(max)} or less.`);
  // Adding zero turns -0 into 0.
  return value + 0;
}
