import type { Settings } from '../options.js';
import { part } from './dom.js';

/** A bar that fills while a picture is on show, and calls `advance` when it is full. */
export function createSlideshow(settings: Settings, advance: () => void) {
  const element = part('progress', 'div');
  let countdown: Animation | undefined;
  const slideshow = {
    element,
    isPlaying: false,
    /** Each picture gets its whole time, which does not run while it is held: loading, say, or zoomed. */
    update(isNewPicture: boolean, isHeld: boolean) {
      const isRunning = slideshow.isPlaying && !isHeld;
      if (isNewPicture || !isRunning) {
        countdown?.cancel();
        countdown = undefined;
      }
      if (!isRunning || countdown) return;
      countdown = element.animate({ scale: ['0 1', '1 1'] }, settings.slideshowInterval);
      countdown.onfinish = advance;
    },
  };
  return slideshow;
}
