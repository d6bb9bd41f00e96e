import { trimSlash } from '../router/addresses.js';

const LINKS = 'a[*|href],area[href]';

/** SVG links have an object for `href`, and can spell the attribute with a namespace. */
export const hrefOfLink = (link: Element): string => link.getAttribute('href') ?? link.getAttribute('xlink:href')!;

/** The link that a click should follow in this tab; nothing if the click is the browser's to handle. */
export function clickedLink(event: MouseEvent): Element | undefined {
  if (event.defaultPrevented || event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey)
    return;
  const link = event.composedPath().find((node) => (node as Element).matches?.(LINKS)) as Element | undefined;
  return link && staysInTab(link) ? link : undefined;
}

export function staysInTab(link: Element): boolean {
  const target = link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  return (
    /^(_self)?$/i.test(target ?? '') &&
    !link.matches('[download],[rel~=external]') &&
    !(link as HTMLElement).isContentEditable
  );
}

/** Whether `url` is `current`, leaving aside a trailing slash and the keys of the query that `url` lacks. */
export function isActiveUrl(url: URL, current: URL, partial?: boolean): boolean {
  const [path, here] = [url, current].map(({ host, pathname }) => `${host}${trimSlash(pathname)}/`) as [string, string];
  return (
    (partial ? here.startsWith(path) : here === path) &&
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
