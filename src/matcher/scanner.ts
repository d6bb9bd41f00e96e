import { PatternError } from './pattern-error.js';

/** A place in a pattern, which moves on as the pattern is read. */
export interface Scanner {
  source: string;
  /** Where the piece that is being read began. An error points there. */
  start: number;
  at: number;
}

export function refuse({ source, start }: Scanner, problem: string, index = start): never {
  throw new PatternError(problem, source, index);
}

/** Reads what a sticky RegExp matches at the scanner's place, if it does. */
export function read(scanner: Scanner, lexeme: RegExp): RegExpExecArray | null {
  lexeme.lastIndex = scanner.at;
  const found = lexeme.exec(scanner.source);
  if (found) scanner.at = lexeme.lastIndex;
  return found;
}

// An escape, a character class and the `=` of a lookaround hide characters that would otherwise count.
const REGEXP_LEXEME = /\\.|\[(?:\\.|[^\]\\])*\]|(?<=\()\?<?=|./sy;

/** Reads to the bracket that closes the one just read. The text is split at the first `=` that belongs to no RegExp. */
export function readEnclosed(scanner: Scanner, open: string, close: string): [before: string, after?: string] {
  const parts: [string, string?] = [''];
  let depth = 1;
  for (;;) {
    const [text] = read(scanner, REGEXP_LEXEME) ?? refuse(scanner, `This "${open}" is never closed.`);
    if (text === open) depth++;
    if (text === close) depth--;
    if (depth === 0) return parts;
    if (text === '=' && depth === 1 && parts.length === 1) parts.push('');
    else parts[parts.length - 1] += text;
  }
}
