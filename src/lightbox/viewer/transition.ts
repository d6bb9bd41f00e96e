import { animate } from './motion.js';
import type { Slide } from './slide.js';

/**
 * Grows a picture out of its place on the page, or shrinks it back, while the veils around it fade.
 * Where that place is out of sight, the picture fades too.
 */
export function playTransition(slide: Slide, veils: Element[], duration: number, isClosing: boolean): Animation {
  const { picture, content, caption, room } = slide;
  const box = (picture.thumbnail ?? picture.diagram)?.getBoundingClientRect();
  const isInSight =
    box && box.width > 1 && box.bottom > 0 && box.right > 0 && box.top < room.bottom && box.left < room.right;
  const fade = (element: Element, keyframe?: Keyframe) =>
    animate(element, { ...keyframe, opacity: 0, offset: isClosing ? 1 : 0 }, duration, isClosing ? 'forwards' : 'none');

  if (isInSight && !content.isBlank?.() && !slide.isTurned()) slide.morph(box, duration, isClosing ? 'into' : 'from');
  else fade(slide.element, { scale: 0.94 });
  fade(caption.element);
  return veils.map((veil) => fade(veil))[0]!;
}
