/** A fault in a pattern. The message shows the pattern with a caret under `index`. */
export class PatternError extends Error {
  override name = 'PatternError';
  readonly pattern: string;
  readonly index: number;

  constructor(problem: string, pattern: string, index: number) {
    super(`${problem}\n  ${pattern}\n  ${' '.repeat(index)}^`);
    this.pattern = pattern;
    this.index = index;
  }
}
