import { type Group, layout } from 'myriapod';
import { titled } from '../page.js';
import { manual, type UrlOf } from './manual.js';
import { contentsPage, docPage, sidebarLayout } from './pages.js';

export function docsRoutes(docs: Group<'/docs'>): void {
  const urlOf: UrlOf = (page, hash) => doc.url({ page }, { hash });

  // The sidebar stays mounted, and keeps its scroll position, while the page beside it changes.
  layout(docs, () => sidebarLayout(urlOf));

  docs.get('/', { title: titled('Docs') }, () => contentsPage(urlOf));
  const doc = docs.get(
    '/{page*}',
    { load: ({ params }) => manual.load(params.page), title: ({ data }) => titled(data.title) },
    ({ params, data }) => docPage(params.page, data, urlOf),
  );
}
