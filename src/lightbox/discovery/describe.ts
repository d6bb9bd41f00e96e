import type { Picture } from '../picture.js';
import { chooseCaption } from './captions.js';
import { absolute, imageOf, LINK, type Link, leadsToVideo, linkedFile } from './links.js';
import { findSources } from './sources.js';
import { playerFor, VIDEO_FILE } from './videos.js';

/** Reads a picture from the page as it is now. The element is the picture's link, or else its image or diagram. */
export function describe(element: Element): Picture {
  const diagram = element instanceof SVGSVGElement ? element : undefined;
  const link = element.matches(LINK) ? (element as Link) : undefined;
  const thumbnail = diagram ? undefined : imageOf(element);
  const diagramName = diagram?.getAttribute('aria-label') ?? diagram?.querySelector(':scope>title')?.textContent;
  const alt = (element.getAttribute('data-alt') ?? thumbnail?.alt ?? diagramName ?? '').trim();
  const linkPolicy = link?.relList.contains('noreferrer') ? 'no-referrer' : link?.referrerPolicy;
  return {
    ...describeFiles(linkedFile(element), thumbnail, link && leadsToVideo(link)),
    fetching: {
      crossOrigin: thumbnail?.crossOrigin ?? null,
      referrerPolicy: thumbnail?.referrerPolicy || linkPolicy || '',
    },
    caption: chooseCaption(element, thumbnail, alt),
    thumbnail,
    diagram,
    alt,
  };
}

/** A picture or a video that is known by its address alone. */
export function describeAddress(src: string, caption = '', alt = ''): Picture {
  return { ...describeFiles(src), fetching: { crossOrigin: null, referrerPolicy: '' }, caption, alt };
}

function describeFiles(linked = '', thumbnail?: HTMLImageElement, isVideo = VIDEO_FILE.test(linked)) {
  const src = absolute(linked);
  const player = playerFor(src);
  if (isVideo || player) return { ...findSources(thumbnail), src, isVideo, player };
  return findSources(thumbnail, linked);
}
