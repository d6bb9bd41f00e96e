import type { Article, Outline } from '../article.js';
import { createLibrary, type Entry } from '../library.js';

export const manual = createLibrary(
  import.meta.glob<Outline>('./**/*.md', { base: '/docs', import: 'default', query: '?outline', eager: true }),
  import.meta.glob<Article>('./**/*.md', { base: '/docs', import: 'default' }),
);

/** The order of reading. A page that is not named here joins the last chapter. */
const ORDER = {
  'The router': ['router', 'patterns', 'views', 'add-ons', 'forms', 'outside-a-page'],
  'Built on it': ['lightbox', 'game'],
  'Moving over': ['moving-from-vue-router', 'moving-from-page-js', 'moving-from-lightbox2'],
  Reference: ['deploying', 'architecture', 'limits', 'benchmarks'],
};

export const chapters: { title: string; pages: Entry[] }[] = Object.entries(ORDER).map(([title, names]) => ({
  title,
  pages: names.flatMap((name) => manual.entries.filter((entry) => entry.name === name)),
}));
chapters.at(-1)!.pages.push(...manual.entries.filter(({ name }) => !Object.values(ORDER).flat().includes(name)));
