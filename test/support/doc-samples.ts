import { readFileSync } from 'node:fs';

const BLOCK = /^(?:<!-- given\n((?:(?!-->).)*)-->\s*)?```(\w*)\n(.*?)^```/gms;
const FILE_NAME = /^(?:\/\/|<!--) (src\/\S+|index\.html|tsconfig\.json)(?: -->)?\n/;

/**
 * The code blocks of a Markdown file, each with its line and the heading above it.
 * What a sample takes for granted is declared in a comment that starts with `<!-- given`, right above it.
 * A block whose first line is a comment such as `// src/main.ts` is that file of an app.
 */
export function blocksOf(page) {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(BLOCK)].map(({ 1: given = '', 2: language, 3: code, index }) => {
    const before = text.slice(0, index).split('\n');
    return {
      language,
      code: code + given,
      file: FILE_NAME.exec(code)?.[1],
      line: before.length,
      heading: before.findLast((line) => /^#+ /.test(line))?.replace(/^#+ /, ''),
    };
  });
}

/** The TypeScript blocks that stand alone. */
export const samplesOf = (page) => blocksOf(page).filter(({ language, file }) => /^tsx?$/.test(language) && !file);

/** The files of the app under each heading, with those that earlier headings have left. */
export function appsOf(page) {
  const apps = {};
  let files = {};
  for (const { file, code, heading } of blocksOf(page).filter(({ file }) => file)) {
    files = { ...files, [file]: code };
    apps[heading] = files;
  }
  return apps;
}
