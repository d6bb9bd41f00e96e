import { rules, selectorFor } from './engines.js';
import { IMAGE_FILE, isOpener, writtenFile } from './links.js';

/** What cameras, screenshot tools and editors write where nobody has written anything. */
const MACHINE_MADE = /^(_?(img|dsc[nf]?|pxl|dji|p)[ _-]?\d{4}[\d_-]*|screen ?shot \d{4}-\d\d-\d\d.*|image|alt text)$/i;

/** The caption of a picture: an element of the page, or the first attribute that says more than the file's name. */
export function chooseCaption(element: Element, image: HTMLImageElement | undefined, alt: string): string | Element {
  const title = element.getAttribute('data-title') || element.getAttribute('title');
  // The link may be inside the figure, or around it.
  const written = findCaptionElement(image ?? element);
  if (isOpener(element)) return title || written || '';
  const linkTitle = element.matches(selectorFor('titled')) ? element.getAttribute('title') : '';
  const file = writtenFile(element);
  return (
    written || ([linkTitle, image?.title, title, alt].find((text) => text && !isFileName(text.trim(), file)) ?? '')
  );
}

export function isFileName(text: string, file: string): boolean {
  const stem = file.replace(/[?#].*/, '').replace(/.*\/|(-\d+x\d+|-scaled)?\.\w+$/g, '');
  const isOneWord = !text.includes(' ');
  // A plain word that the file is named after, as "harbour" for harbour.jpg, is still a caption.
  const isStem = isOneWord && /_|\d/.test(text) && /[a-z]/i.test(text) && text === stem;
  const isWholeName = IMAGE_FILE.test(text) && (isOneWord || file.replaceAll('%20', ' ').includes(text));
  return isStem || isWholeName || MACHINE_MADE.test(text);
}

function findCaptionElement(element: Element): Element | undefined {
  for (const [frameSelector, textSelector] of rules('caption')) {
    const frame = element.closest(frameSelector);
    // A gallery's own caption belongs to none of its pictures.
    const caption = frame?.matches(selectorFor('gallery')) ? null : frame?.querySelector(textSelector);
    if (caption?.textContent?.trim() && !caption.contains(element)) return caption;
  }
}
