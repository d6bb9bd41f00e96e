/** A fault in a pattern. The message shows the pattern with a caret under `index`. */
export class PatternError extends Error {
  override name = 'PatternError';
  declare readonly pattern: string;
  declare readonly index: number;

  constructor(problem: string, pattern: string, index: number) {
    super(`${problem}\n  ${pattern}\n  ${' '.repeat(index)}^`);
    Object.assign(this, { pattern, index });
  }
}
