import listed from '../../../README.md?listed-pages';
import type { Article, Outline } from '../article.js';
import { createLibrary } from '../library.js';
import { sortIntoChapters } from './chapters.js';

export const manual = createLibrary(
  import.meta.glob<Outline>('./**/*.md', { base: '/docs', import: 'default', query: '?outline', eager: true }),
  import.meta.glob<Article>('./**/*.md', { base: '/docs', import: 'default' }),
);

export const chapters = sortIntoChapters(manual.entries, listed);

/** The `href` of a page of the docs, or of a heading on it. */
export type UrlOf = (page: string, hash?: string) => string;
