import { selectorFor } from '../discovery/engines.js';

const INTERACTIVE =
  'a,area,button,input,select,textarea,label,summary,video,audio,[onclick],[role=button],[role=link],[contenteditable]';
const CAPTION = 'figcaption,[class*=caption]';
/** What lies over an image shares a tile with it: an ancestor this near, of at most this many times its area. */
const TILE_DEPTH = 4;
const TILE_AREA = 2;

const areaOf = ({ width, height }: DOMRect) => width * height;

/** The image that a click was meant for, where a tint or a caption lies over it. Controls and prose keep their clicks. */
export function findImageBeneath(target: Element, { clientX: x, clientY: y }: MouseEvent): Element | null | undefined {
  if (target.matches('img') || target.closest(INTERACTIVE)) return;
  if (target.matches(selectorFor('standIn'))) return target.querySelector('img');
  const hasOwnText = !!target.textContent?.trim() && !target.querySelector('img');
  const isProse = hasOwnText && !target.closest(`${CAPTION},${selectorFor('gallery')}`);
  if (isProse || (getSelection()?.containsNode(target, true) && !getSelection()!.isCollapsed)) return;

  let tile: Element | null = target;
  for (let depth = 0; tile && tile !== document.body && depth < TILE_DEPTH; depth++) {
    const image = tile.querySelector('img');
    if (image) {
      const box = image.getBoundingClientRect();
      const isHit = x >= box.left && x < box.right && y >= box.top && y < box.bottom;
      return isHit && areaOf(tile.getBoundingClientRect()) <= areaOf(box) * TILE_AREA ? image : undefined;
    }
    tile = tile.parentElement;
  }
}
