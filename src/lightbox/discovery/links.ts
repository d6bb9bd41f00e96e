import { declared, rules, selectorFor } from './engines.js';
import { playerFor, VIDEO_FILE } from './videos.js';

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

export const leadsToVideo = (link: Link): boolean => VIDEO_FILE.test(link.href) || link.matches('[type^=video]');

/** The image or the video that a picture links to, if it does, as the page spells it. */
export function linkedFile(element: Element): string | undefined {
  const href = element.matches(LINK) && element.getAttribute('href');
  const link = element as Link;
  return href && (leadsToImage(link) || leadsToVideo(link) || playerFor(link.href)) ? href : undefined;
}

/** The address that names a picture on every screen, before and after a lazy loader has run, as the page spells it. */
export function writtenFile(element: Element): string {
  if (element instanceof SVGSVGElement) return nameOfDiagram(element);
  return linkedFile(element) ?? declared(imageOf(element) ?? element, 'src');
}

/** A diagram has no file, so its words stand for one. Its ids will not do, since Mermaid makes them anew each time. */
function nameOfDiagram(diagram: SVGSVGElement): string {
  const words = [...diagram.querySelectorAll('title,text,foreignObject')]
    .map(({ textContent }) => textContent)
    .join('');
  return `svg:${words.replace(/[\s#?]/g, '')}`;
}

export const fileOf = (element: Element): string => absolute(writtenFile(element));
