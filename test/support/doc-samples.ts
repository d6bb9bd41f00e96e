import { readFileSync } from 'node:fs';

/** The TypeScript blocks of a Markdown file, each with its line and the heading above it. */
export function samplesOf(file) {
  const text = readFileSync(file, 'utf8');
  return [...text.matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(({ 1: language, 2: code, index }) => {
    const before = text.slice(0, index).split('\n');
    return {
      language,
      code,
      line: before.length,
      heading: before.findLast((line) => line.startsWith('#'))?.replace(/^#+ /, ''),
    };
  });
}
