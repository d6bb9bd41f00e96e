import { readFileSync } from 'node:fs';

const SAMPLE = /^(?:<!-- given\n((?:(?!-->).)*)-->\s*)?```(tsx?)\n(.*?)^```/gms;

/**
 * The TypeScript blocks of a Markdown file, each with its line and the heading above it.
 * What a sample takes for granted is declared in a comment that starts with `<!-- given`, right above it.
 */
export function samplesOf(file) {
  const text = readFileSync(file, 'utf8');
  return [...text.matchAll(SAMPLE)].map(({ 1: given = '', 2: language, 3: code, index }) => {
    const before = text.slice(0, index).split('\n');
    return {
      language,
      code: code + given,
      line: before.length,
      heading: before.findLast((line) => line.startsWith('#'))?.replace(/^#+ /, ''),
    };
  });
}
