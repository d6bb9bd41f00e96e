// Gives the links to the page on show `aria-current="page"`.
import { isInApp, parseHref, trimSlash } from '../../router/addresses.js';
import { isActiveUrl, linksIn } from '../links.js';
import type { RouterState } from '../state.js';

/** On the outlet and the `Link`s of a router with `links: false`, which other routers then leave to it. */
export const WIDGET_ATTRIBUTE = 'data-router-widget';

/** Other values of `aria-current` are the app's own. */
const MARKABLE = 'a[href]:not([aria-current]),a[href][aria-current=page]';

/** A path that parsing would not change. Most links are one, and parsing them is much of a navigation's time. */
const PLAIN_PATH = /^(\/[\w-]+)*\/?$/;

/** Whether an `href` leads to the page on show. For one that leads out of the app, there is no answer. */
export function isCurrentLink({ table, current }: RouterState, href: string): boolean | undefined {
  if (href !== '' && !table.base && PLAIN_PATH.test(href)) return trimSlash(href) === trimSlash(current.url.pathname);
  const url = parseHref(table, href);
  if (!url || !isInApp(table, url, current.url)) return undefined;
  // A link to a fragment marks a place, not a page.
  return !/#(?!\/)/.test(href) && isActiveUrl(url, current.url);
}

export interface LinkMarker {
  markAll(): void;
  /** For content that comes late. A mark that it brings along stays until the next navigation. */
  markInside(element: Element): void;
}

/** `root` holds the router's links: the document, or a widget's outlet. */
export function createLinkMarker(state: RouterState, root: Document | Element | null, signal: AbortSignal): LinkMarker {
  const marked = new WeakSet<Element>();
  const widget = root instanceof Element ? root : null;
  widget?.setAttribute(WIDGET_ATTRIBUTE, '');
  signal.addEventListener('abort', () => widget?.removeAttribute(WIDGET_ATTRIBUTE));

  function mark(link: Element, isLate: boolean): void {
    const isCurrent = isCurrentLink(state, link.getAttribute('href')!);
    if (Boolean(isCurrent) === link.hasAttribute('aria-current')) return;
    if (link.closest(`[${WIDGET_ATTRIBUTE}]`) !== widget) return;
    if (isCurrent) {
      link.setAttribute('aria-current', 'page');
      marked.add(link);
    } else if (marked.delete(link) || (isCurrent === false && !isLate)) link.removeAttribute('aria-current');
  }

  return {
    markAll() {
      for (const link of root?.querySelectorAll(MARKABLE) ?? []) mark(link, false);
    },
    markInside(element) {
      if (!root || !state.screen) return;
      for (const link of linksIn(element, MARKABLE)) mark(link, true);
    },
  };
}
