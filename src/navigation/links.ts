import { opensInThisTab } from '../platform/link-target.js';
import { trimSlash } from '../router/addresses.js';

/** SVG links have an object for `href`, and can spell the attribute with a namespace. */
export const hrefOfLink = (link: Element): string | null =>
  link.getAttribute('href') ?? link.getAttribute('xlink:href');

/** By name first, because a form's fields can hide its methods. */
const isLink = (node: Element): boolean =>
  (node.localName === 'a' || node.localName === 'area') && hrefOfLink(node) !== null;

/** The link that an event came from, in shadow roots too. */
export const linkOf = (event: Event): Element | undefined => (event.composedPath() as Element[]).find(isLink);

/** The links that match a selector, among an element and all that it holds. */
export function linksIn(element: Element, selector: string): Element[] {
  // From the prototype, because a form's fields can hide its methods.
  const { matches, querySelectorAll } = Element.prototype;
  const inside = [...querySelectorAll.call(element, selector)];
  return matches.call(element, selector) ? [element, ...inside] : inside;
}

/** Whether following a link replaces the page that it is on. */
export const replacesPage = (link: Element): boolean =>
  opensInThisTab(link.getAttribute('target')) &&
  !link.hasAttribute('download') &&
  !(link as HTMLElement).isContentEditable;

/** Whether a router may take a link, if its address is the app's. */
export const isRoutable = (link: Element): boolean => replacesPage(link) && !link.matches('[rel~=external]');

export const isPlainClick = (event: MouseEvent): boolean =>
  !(event.defaultPrevented || event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);

/** Whether `url` is `current`, leaving aside a trailing slash and the keys of the query that `url` lacks. */
export function isActiveUrl(url: URL, current: URL, partial = false): boolean {
  const path = trimSlash(url.pathname);
  const here = trimSlash(current.pathname);
  return (
    (here === path || (partial && here.startsWith(`${path}/`))) &&
    [...url.searchParams].every(([key, value]) => current.searchParams.getAll(key).includes(value))
  );
}
