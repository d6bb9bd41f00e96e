import { declared } from './engines.js';

const CLASS = /(^|[\s_-])(emoji|emoticon|smiley|(gr)?avatar|logo|icon)([\s_-]|$)/i;
const FILE = /\/(emoji|smilies|avatars?)\/|\/(logo|avatar|icon|favicon)\.\w+(\?|$)|\/latex\.|\.latex\?/i;
/** An image no larger than this, in pixels, is an icon. */
const ICON_SIZE = 64;
/** An image no thicker than this is a formula, a badge, a rule or a tracking pixel. */
const LINE_SIZE = 40;
/** A file thicker than this is a picture, even where a narrow page shows it as thin as a line. */
const PANORAMA_SIZE = 160;
/** A drawing with no words and no more elements than this is an icon or an ornament, however large. */
const ICON_ELEMENTS = 3;

export const hasDecorationClass = (element: Element | null): boolean =>
  CLASS.test(`${element?.getAttribute('class')} ${element?.id}`);

/** Whether an image that nothing marks as content is an emoji, an avatar, a logo, an icon, a formula or a spacer. */
export function looksLikeDecoration(image: HTMLImageElement): boolean {
  const src = declared(image, 'src');
  // A page's scripts keep images with no file, to fill in later.
  if (!(src || declared(image, 'srcset') || image.closest('picture'))) return true;
  if (FILE.test(src) || (image.matches(':only-child') && hasDecorationClass(image.parentElement))) return true;
  // Until the real file has arrived, only the attributes tell its size.
  const hasArrived = image.naturalWidth && src === image.getAttribute('src') && !isAwaitingSrcset(image);
  const sides = hasArrived
    ? [image.width, image.height]
    : ['width', 'height'].map((side) => Number(image.getAttribute(side) || NaN)).filter((side) => side >= 0);
  const isPanorama = hasArrived && image.naturalHeight > PANORAMA_SIZE && image.height > LINE_SIZE / 2;
  return sides.length > 0 && (Math.max(...sides) <= ICON_SIZE || (Math.min(...sides) <= LINE_SIZE && !isPanorama));
}

const isAwaitingSrcset = (image: HTMLImageElement) => declared(image, 'srcset') !== image.srcset;

/** Whether an SVG in the page is something to look at closely, rather than an icon or an ornament. */
export function looksLikeDiagram(drawing: SVGSVGElement): boolean {
  const { width, height } = drawing.getBoundingClientRect();
  if (Math.max(width, height) <= 2 * ICON_SIZE || Math.min(width, height) <= LINE_SIZE / 2) return false;
  if (hasDecorationClass(drawing.parentElement)) return false;
  if (drawing.querySelector('text,foreignObject') || drawing.closest('figure')) return true;
  const grid = drawing.viewBox.baseVal?.width || width;
  return grid > ICON_SIZE && height > LINE_SIZE && drawing.querySelectorAll('*').length > ICON_ELEMENTS;
}
