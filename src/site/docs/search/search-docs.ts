// With the library and the docs' text, this is a chunk of its own, fetched when the search is first opened.
import type { Passage } from '../../article.js';
import { nameOfFile } from '../../library.js';
import { createSearch } from './search-index.js';

const files = import.meta.glob<Passage[]>('./**/*.md', {
  base: '/docs',
  import: 'default',
  query: '?passages',
  eager: true,
});

export const searchDocs = createSearch(
  Object.fromEntries(Object.entries(files).map(([file, passages]) => [nameOfFile(file), passages])),
);
