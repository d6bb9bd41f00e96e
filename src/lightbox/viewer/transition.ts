import { animate } from './motion.js';
import type { Slide } from './slide.js';

/**
 * Grows a picture out of its thumbnail, or shrinks it back, while the veils around it fade.
 * Where there is no thumbnail in sight, the picture fades too.
 */
export function playTransition(slide: Slide, veils: Element[], duration: number, isClosing: boolean): Animation {
  const offset = isClosing ? 1 : 0;
  const { thumbnail, preview } = slide.picture;
  const box = thumbnail?.getBoundingClientRect();
  const isInSight = box?.width && box.bottom > 0 && box.right > 0 && box.top < innerHeight && box.left < innerWidth;
  const fade = (element: Element, keyframe?: Keyframe) =>
    animate(element, { ...keyframe, opacity: 0, offset }, duration, isClosing ? 'forwards' : 'none');

  if (isInSight && (preview || isClosing) && !slide.loader.hasFailed()) slide.morph(box, duration, offset);
  else fade(slide.element, { scale: 0.94 });
  return veils.map((veil) => fade(veil))[0]!;
}
