import { declared } from './engines.js';

const CLASS = /(^|[\s_-])(emoji|emoticon|smiley|(gr)?avatar|logo|icon)([\s_-]|$)/i;
const FILE = /\/(emoji|smilies|avatars?)\/|\/(logo|avatar|icon|favicon)\.\w+(\?|$)/i;
/** An image no larger than this, in pixels, is an icon. */
const ICON_SIZE = 64;
/** An image this thin is a spacer or a tracking pixel. */
const SPACER_SIZE = 4;

export const hasDecorationClass = (element: Element | null): boolean =>
  CLASS.test(`${element?.className} ${element?.id}`);

/** Whether an image that nothing marks as content is an emoji, an avatar, a logo, an icon or a tracking pixel. */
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
  return sides.length > 0 && (Math.min(...sides) <= SPACER_SIZE || Math.max(...sides) <= ICON_SIZE);
}

const isAwaitingSrcset = (image: HTMLImageElement) => declared(image, 'srcset') !== image.srcset;
