import { opensInThisTab } from '../platform/link-target.js';
import { trimSlash } from '../router/addresses.js';

/** SVG links have an object for `href`, and can spell the attribute with a namespace. */
export const hrefOfLink = (link: Element): string => link.getAttribute('href') ?? link.getAttribute('xlink:href')!;

/** The link that an event came from, in shadow roots too, unless that link asks for more than a visit in this tab. */
export function linkOf(event: Event): Element | undefined {
  // By name first, because a form's fields can hide its methods.
  const link = (event.composedPath() as Element[]).find(
    (node) => /^a(rea)?$/.test(node.localName) && hrefOfLink(node) !== null,
  );
  return link && staysInTab(link) ? link : undefined;
}

export const staysInTab = (link: Element): boolean =>
  opensInThisTab(link.getAttribute('target')) &&
  !link.matches('[download],[rel~=external]') &&
  !(link as HTMLElement).isContentEditable;

export const isPlainClick = (event: MouseEvent): boolean =>
  !(event.defaultPrevented || event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);

/** Whether `url` is `current`, leaving aside a trailing slash and the keys of the query that `url` lacks. */
export function isActiveUrl(url: URL, current: URL, partial?: boolean): boolean {
  const path = trimSlash(url.pathname);
  const here = trimSlash(current.pathname);
  return (
    (here === path || (!!partial && here.startsWith(`${path}/`))) &&
    [...url.searchParams].every(([key, value]) => current.searchParams.getAll(key).includes(value))
  );
}

export function markCurrentLinks(isCurrent: (href: string) => boolean): void {
  // Other values of aria-current are the app's own.
  for (const link of document.querySelectorAll('a[href]:not([aria-current]),a[aria-current=page]')) {
    if (isCurrent(hrefOfLink(link))) link.setAttribute('aria-current', 'page');
    else link.removeAttribute('aria-current');
  }
}
