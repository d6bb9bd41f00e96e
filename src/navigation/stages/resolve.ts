// The first stage: turns what has happened into a request.
import { hasFragment, isSameDocument } from '../../platform/fragment.js';
import { resolveHref } from '../../router/addresses.js';
import type { NavigateOptions, NavigationKind, NavigationRequest } from '../navigation.js';
import { type Broken, type Page, PENDING_STATUS, topPage } from '../screen.js';
import { type RouterState, showsPending } from '../state.js';

/** A link, or a call of `navigate`. */
export function resolveVisit(
  state: RouterState,
  href: URL | string,
  options: NavigateOptions = {},
  link?: Element,
): NavigationRequest {
  const method = options.method?.toUpperCase() ?? 'GET';
  const { url, refusal } = resolveHref(state.table, href, options.external);
  const hasPage = state.screen !== undefined && !showsPending(state);

  let kind: NavigationKind = 'page';
  if (method !== 'GET') kind = 'action';
  else if (hasPage && !refusal && hasFragment(url) && isSameDocument(url, state.current.url)) kind = 'within page';
  return { kind, method, url, options, isRevisit: false, refusal, link };
}

export function resolveStart(state: RouterState): NavigationRequest {
  const { url, refusal } = resolveHref(state.table, state.history.url);
  return { kind: 'start', method: 'GET', url, options: { state: state.history.state }, isRevisit: true, refusal };
}

/** The history has moved by itself. */
export function resolveTraversal(state: RouterState): NavigationRequest {
  const { screen, current } = state;
  const request = resolveStart(state);

  if (screen && belongsTo(state, topPage(screen), current.url)) return { ...request, kind: 'within page' };
  if (screen?.beneath && belongsTo(state, screen.page, screen.beneath.url)) return { ...request, kind: 'close modal' };
  return { ...request, kind: 'page' };
}

/** Whether a page on show serves for the history's entry. Two entries can share a URL, and differ in their state. */
function belongsTo({ history, visits, position }: RouterState, page: Page, pageUrl: URL): boolean {
  if (page.status === PENDING_STATUS || !isSameDocument(history.url, pageUrl)) return false;
  if (Object.is(history.state, page.run.context.state)) return true;
  const visit = visits.find(history.key);
  // An entry that the router has never shown, right beside the page's, is a fragment's or another script's.
  return visit ? visit.pageId === visits.latest.pageId : Math.abs(position.offset) <= 1;
}

/** The page on show, again. */
export function resolveInPlace(
  { history, position, current }: RouterState,
  kind: 'refresh' | 'revalidate' | 'recover',
  broken?: Broken,
): NavigationRequest {
  // Another script may have tidied the address, so the history knows best, unless it has moved away.
  const { url, state } = position.offset === 0 ? history : current;
  return { kind, method: 'GET', url, options: { replace: true, state }, isRevisit: false, broken };
}
