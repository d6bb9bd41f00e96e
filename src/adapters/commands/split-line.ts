import { CommandError } from './command-error.js';

// Text in each kind of quotes (phones type curly ones), an escape, or one plain character.
const PIECE = /"((?:\\.|[^"\\])*)"|'([^']*)'|[“„]([^“”]*)[“”]|\\([\s"'])|(.)/gs;

/** Splits as a shell does, and expands nothing. Before other characters a backslash is itself, as in `C:\Users`. */
export function splitLine(line: string): string[] {
  const words: string[] = [];
  let isInWord = false;
  for (const { 1: double, 2: single, 3: curly, 4: escaped, 5: plain, index } of line.matchAll(PIECE)) {
    if (plain && /["'“„]/.test(plain))
      throw new CommandError(`The quote ${plain} at character ${index + 1} is never closed.`);
    const isSpace = !!plain && /\s/.test(plain);
    const text = double?.replace(/\\(["\\])/g, '$1') ?? single ?? curly ?? escaped ?? plain;
    if (!isSpace) words.push((isInWord ? words.pop()! : '') + text);
    isInWord = !isSpace;
  }
  return words;
}
