import { StatusError } from 'myriapod';
import type { Article, Outline } from './article.js';

export interface Entry extends Outline {
  /** The file's path in its folder, without `.md`. */
  name: string;
}

export interface Library {
  entries: Entry[];
  /** Fetches an article's chunk. An unknown name leads to the 404 page. */
  load(name: string): Promise<Article>;
}

/** The name of a page, from its key in an `import.meta.glob` of its folder. */
export const nameOfFile = (file: string): string => file.slice('./'.length, -'.md'.length);

/** A folder of Markdown, from two `import.meta.glob`s of it: the outlines at once, and each article on demand. */
export function createLibrary(
  outlines: Record<string, Outline>,
  articles: Record<string, () => Promise<Article>>,
): Library {
  return {
    entries: Object.entries(outlines).map(([file, outline]) => ({ ...outline, name: nameOfFile(file) })),
    async load(name) {
      const fetchArticle = articles[`./${name}.md`];
      if (!fetchArticle) throw new StatusError(404, `There is no page named "${name}".`);
      return fetchArticle();
    },
  };
}
