import { clockTime } from '../dom.js';
import type { Point } from '../geometry.js';
import type { Controls } from './gesture.js';

/** Two taps within this many milliseconds are a double tap. */
const DOUBLE_TAP = 300;

/** A tap beside the picture closes. On it, a click or a double tap zooms, and a single tap hides the controls. */
export function createTapHandler(stage: HTMLElement, { track, close, toggleControls, wake }: Controls) {
  const openedAt = clockTime();
  let lastTap = -Infinity;
  let clicks = 0;
  let singleTap: ReturnType<typeof setTimeout> | undefined;
  stage.onmousedown = ({ detail }) => {
    clicks = detail;
  };

  return ({ pointerType, timeStamp }: PointerEvent, point: Point, isOnPicture: boolean): void => {
    const isMouse = pointerType === 'mouse';
    const isDoubleTap = timeStamp - lastTap < DOUBLE_TAP;
    // The second half of a double click must not undo the first, which may have opened the viewer.
    if (isMouse ? clicks > 1 : !isOnPicture && timeStamp - openedAt < DOUBLE_TAP) return;
    lastTap = isDoubleTap ? -Infinity : timeStamp;
    clearTimeout(singleTap);
    if (!isOnPicture) close();
    else if (isMouse || isDoubleTap) {
      track.current().toggleZoom(point);
      wake();
    } else singleTap = setTimeout(toggleControls, DOUBLE_TAP);
  };
}
