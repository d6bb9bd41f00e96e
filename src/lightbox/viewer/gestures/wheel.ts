import type { Track } from '../track.js';
import { pointOf } from './pointers.js';

/** Pixels of scrolling that double the zoom. A trackpad's pinch comes as a wheel with Ctrl, in much smaller steps. */
const DOUBLING = { wheel: 300, pinch: 70 };
const LINE_HEIGHT = 32;
const LARGEST_STEP = 1;
/** Milliseconds over which one notch is smoothed. */
const SMOOTHING = 160;

/** Zooms about the pointer. Scrolling sideways pans, and a tall picture scrolls as a page does. */
export function turnWheel(event: WheelEvent, track: Track): void {
  const slide = track.current();
  const { target } = slide.view;
  const unit = event.deltaMode ? LINE_HEIGHT : 1;
  const { deltaX, deltaY, ctrlKey } = event;
  if (Math.abs(deltaX) > Math.abs(deltaY)) {
    slide.moveTo({ ...target, x: target.x - deltaX * unit }, SMOOTHING);
  } else if (slide.isTall() && slide.isEnlarged() && !ctrlKey) {
    slide.moveTo({ ...target, y: target.y - deltaY * unit }, SMOOTHING);
  } else {
    const doublings = (-deltaY * unit) / (ctrlKey ? DOUBLING.pinch : DOUBLING.wheel);
    slide.zoomTo(target.zoom * 2 ** Math.min(doublings, LARGEST_STEP), pointOf(event, track), SMOOTHING);
  }
}
