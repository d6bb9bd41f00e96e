// Makes what the pipeline gives into content for the screen.
import { type Answer, type Failure, loadedLayouts, type Run } from '../router/run.js';
import { type Content, type Page, topPage } from './screen.js';

/** Puts a page into its layouts, or, if it is a modal, over the content on show. */
export function place(shown: Content | undefined, page: Page): Content {
  if (shown && page.run.context.isModal) return { layouts: shown.layouts, page: shown.page, modal: page };
  return { layouts: loadedLayouts(page.run), page };
}

export function contentOf(shown: Content | undefined, outcome: Answer | Failure): Content {
  const { run, status, value } = outcome;
  return place(shown, { key: keyOf(shown, outcome), content: value, status, run });
}

function keyOf(shown: Content | undefined, { kind, run }: Answer | Failure): string {
  if (kind === 'failure') return 'error';
  // An action's answer is the page on show, in a new state.
  if (shown && run.request.method !== 'GET') return topPage(shown).key;
  return run.entry?.route.pattern ?? 'no route';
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
