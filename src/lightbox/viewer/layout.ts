import { fit, type Size } from './geometry.js';

/** A picture narrower than this for its height is read from the top, at most `READING_WIDTH` pixels wide. */
const TALL_RATIO = 0.42;
const READING_WIDTH = 900;
/** Neither a caption nor being tall puts a picture's top beneath the toolbar, which is this many pixels high. */
const TOOLBAR_HEIGHT = 56;

export interface Subject {
  ratio: number;
  fullWidth: number;
  /** Pixels to keep free above and below it. */
  margin: number;
  /** Whether it may be larger than the stage, and be scrolled. */
  canScroll: boolean;
  /** Fits the caption to the spare pixels, and gives the height that it then has. */
  fitCaption(spare: number): number;
}

/**
 * Gives a picture the stage, less one line or what it leaves anyway for the caption. The picture is centred in a room
 * that starts at `top`, and opens at `homeZoom`, which is 1 unless it is tall.
 */
export function arrange({ ratio, fullWidth, margin, canScroll, fitCaption }: Subject, stage: Size) {
  const isTall = canScroll && ratio < TALL_RATIO;
  const top = isTall ? TOOLBAR_HEIGHT : 0;
  const fitAbove = (below: number) =>
    fit(ratio, fullWidth, { width: stage.width, height: stage.height - Math.max(top + below, 2 * margin) });
  const captionHeight = fitCaption(stage.height - fitAbove(0).height - TOOLBAR_HEIGHT);
  const size = fitAbove(captionHeight);
  // The picture leaves the middle only as far as its caption needs.
  const lift = Math.max(0, captionHeight - (stage.height - top - size.height) / 2);
  const homeZoom = isTall ? Math.max(1, Math.min(fullWidth, stage.width, READING_WIDTH) / size.width) : 1;
  return { size, top, roomHeight: stage.height - top - 2 * lift, homeZoom };
}
