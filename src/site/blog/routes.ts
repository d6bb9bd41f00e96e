import type { Group } from 'myriapod';
import type { Article, Outline } from '../article.js';
import { createLibrary } from '../library.js';
import { startLightbox } from '../lightbox.js';
import { titled } from '../page.js';
import { postPage, postsPage } from './pages.js';

const posts = createLibrary(
  import.meta.glob<Outline>('./*.md', { base: './posts', import: 'default', query: '?outline', eager: true }),
  import.meta.glob<Article>('./*.md', { base: './posts', import: 'default' }),
);

export function blogRoutes(blog: Group<'/blog'>): void {
  startLightbox();
  const urlOf = (slug: string): string => post.url({ slug });

  blog.get('/', { title: titled('Blog') }, () => postsPage(posts.entries, urlOf));
  const post = blog.get(
    '/{slug:slug}',
    { load: ({ params }) => posts.load(params.slug), title: ({ data }) => titled(data.title) },
    ({ params, data }) => postPage(params.slug, data, posts.entries, urlOf),
  );
}
