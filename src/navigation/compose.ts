// Makes what the pipeline gives into content for the screen.
import { type Answer, type Failure, loadedLayouts, type Run } from '../router/run.js';
import { type Content, type Page, topPage } from './screen.js';

/** All routes that were given as a RegExp have one pattern. */
export const keyOf = ({ entry }: Run): string => (entry ? entry.route.pattern + (entry.regExp ?? '') : 'no route');

/** Puts a page into its layouts, or, if it is a modal, over the content on show. */
export function place(shown: Content | undefined, page: Page): Content {
  if (shown && page.run.context.isModal) return { layouts: shown.layouts, page: shown.page, modal: page };
  return { layouts: loadedLayouts(page.run), page };
}

export function contentOf(
  shown: Content | undefined,
  { kind, run, status, value: content }: Answer | Failure,
): Content {
  if (kind === 'failure') return place(shown, { key: 'error', content, status, run });
  if (!shown || run.request.method === 'GET') return place(shown, { key: keyOf(run), content, status, run });
  // An action's answer is the page on show, in a new state.
  const before = topPage(shown);
  return place(shown, { key: before.key, content, status, run, replaced: before.replaced ?? before.run });
}

/** The run to hand an error to, when the layout or page at this depth has thrown. */
export function brokenRun({ layouts, page, modal }: Content, depth: number): Run {
  if (modal && depth > layouts.length) return modal.run;
  const broken = layouts[depth];
  if (!broken) return page.run;
  // The groups inside a layout are no nearer to its error than its own.
  const { scopes } = page.run;
  const owner = scopes.findIndex((scope) => scope.layouts.includes(broken.layout));
  return { ...page.run, layouts: layouts.slice(0, depth), scopes: owner < 0 ? scopes : scopes.slice(0, owner + 1) };
}
