import { declared, rules, selectorFor } from './engines.js';

export type Link = HTMLAnchorElement | HTMLAreaElement;

export const LINK = 'a[href],area[href]';
export const IMAGE_FILE = /^[^?#]*\.(jpe?g|jfif|a?png|gif|webp|avif|jxl|svg|bmp)([?#]|$)/i;

let openers = '';

/** An address as the browser would resolve it, or '' if it is empty or broken. */
export function absolute(url: string): string {
  try {
    return url && new URL(url, document.baseURI).href;
  } catch {
    return '';
  }
}

/** Whether a link is marked up to open the viewer. */
export function isOpener(element: Element): boolean {
  openers ||= `:is(${LINK}):is(${selectorFor('opener')})`;
  return element.matches(openers);
}

/** Whether a link leads to an image file rather than to a page. */
export function leadsToImage(link: Link): boolean {
  // Resolving an address is slow, and most need none.
  if (IMAGE_FILE.test(link.getAttribute('href')!)) return true;
  const { href } = link;
  if (IMAGE_FILE.test(href) || isOpener(link) || link.matches('[type^=image]')) return true;
  const image = link.querySelector('img');
  // Image hosts put the size after a "?" or a "=".
  const path = (url: string) => url.split(/[?=]/)[0];
  const isSameFile = image && path(href) === path(absolute(declared(image, 'src')));
  return (isSameFile && link.pathname !== location.pathname) || rules('isImage').some((isImage) => isImage(href));
}

/** The image that stands for a picture on the page. A text link has none. */
export const imageOf = (element: Element): HTMLImageElement | undefined =>
  element instanceof HTMLImageElement ? element : (element.querySelector('img') ?? undefined);

/** The image file that a picture links to, if it does, as the page spells it. */
export function linkedFile(element: Element): string | undefined {
  const href = element.matches(LINK) && element.getAttribute('href');
  return href && leadsToImage(element as Link) ? href : undefined;
}

/** The address that names a picture on every screen, before and after a lazy loader has run, as the page spells it. */
export const writtenFile = (element: Element): string =>
  linkedFile(element) ?? declared(imageOf(element) ?? element, 'src');

export const fileOf = (element: Element): string => absolute(writtenFile(element));
