import { hasFragment, isSameDocument } from '../platform/fragment.js';
import { isInApp, isWebUrl, parseHref } from '../router/addresses.js';
import { hrefOfLink, isPlainClick, isRoutable, linkOf, replacesPage } from './links.js';
import type { Navigator } from './navigator.js';
import { resolveVisit } from './stages/resolve.js';
import { type RouterState, showsPending } from './state.js';

/** Takes a click on a link into the app, and leaves any other to the browser. */
export function followLink(state: RouterState, navigator: Navigator, event: MouseEvent): void {
  const link = isPlainClick(event) ? linkOf(event) : undefined;
  const url = link && replacesPage(link) ? parseHref(state.table, hrefOfLink(link)!) : undefined;
  if (!link || !url) return;
  const here = state.history.url;

  if (!isRoutable(link) || !isInApp(state.table, url, here)) {
    // As in a browser, the last link wins: a page that is still loading must not come between.
    if (isWebUrl(url) && state.position.offset === 0 && !showsPending(state))
      navigator.cancel(({ request }) => request.kind === 'page');
  } else if (hasFragment(url) && isSameDocument(url, here) && state.history.showFragment) {
    // The browser's own move has `hashchange`. Firefox scrolls before it tells us, so the position is noted now.
    state.presenter?.holdScroll();
    // Another script may have tidied the address, and this is still the same page.
    if (state.position.offset === 0) state.current.url = here;
  } else {
    event.preventDefault();
    navigator.go(resolveVisit(state, url, { replace: link.hasAttribute('data-replace') }, link));
  }
}
