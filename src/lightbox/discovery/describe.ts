import type { Picture } from '../picture.js';
import { rules, selectorFor } from './engines.js';
import { imageOf, isOpener, linkedFile } from './links.js';
import { findSources } from './sources.js';

/** Reads a picture from the page as it is now. The element is the picture's link, or its image if it has none. */
export function describe(element: Element): Picture {
  const thumbnail = imageOf(element);
  const alt = (element.getAttribute('data-alt') ?? thumbnail?.alt ?? '').trim();
  const title = element.getAttribute('data-title') || element.getAttribute('title');
  // The link may be inside the figure, or around it.
  const written = findCaption(thumbnail ?? element);
  const caption = isOpener(element) ? title || written || '' : written || thumbnail?.title || title || alt;
  return { ...findSources(thumbnail, linkedFile(element)), thumbnail, alt, caption };
}

function findCaption(element: Element): Element | undefined {
  for (const [frameSelector, textSelector] of rules('caption')) {
    const frame = element.closest(frameSelector);
    // A gallery's own caption belongs to none of its pictures.
    const caption = frame?.matches(selectorFor('gallery')) ? null : frame?.querySelector(textSelector);
    if (caption?.textContent?.trim() && !caption.contains(element)) return caption;
  }
}
