import { selectorFor } from './engines.js';
import { imageOf, isOpener, LINK } from './links.js';

const FOLDED = 'details:not([open])>:not(summary),[hidden=until-found]';

export const isShown = (element: Element): boolean =>
  !element.closest(FOLDED) && element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';

/** Whether a picture belongs in an album: the reader can see it, or the page holds it back for a viewer to show. */
export function isOnOffer(picture: Element, galleryOf: (picture: Element) => Element | null): boolean {
  if (isShown(imageOf(picture) ?? picture) || isOpener(picture)) return true;
  if (picture.closest(FOLDED)) return false;
  const carousel = picture.closest(selectorFor('carousel'));
  if (carousel) return isShown(carousel);

  // A cover picture is often followed by a hidden block of the others. One with words in it is a closed tab or menu.
  let block = picture;
  while (block.parentElement && !isShown(block.parentElement)) block = block.parentElement;
  const isBareBlock = block !== picture && !block.textContent?.trim() && !block.matches('[role],dialog');
  const gallery = galleryOf(picture);
  return isBareBlock && (gallery ? isShown(gallery) : picture.matches(LINK));
}
