import type { Point } from '../geometry.js';
import type { Track } from '../track.js';

const ZOOM_STEP = 1.5;
/** Pixels that an arrow key moves a zoomed picture. */
const PAN_STEP = 120;

/** What the keys for moving and zooming do, by `KeyboardEvent.key`. Zooming keeps the spot under `pointer` still. */
export function movementKeys(track: Track, pointer?: Point): Record<string, () => void> {
  const slide = track.current();
  const { x, y, zoom } = slide.view.target;
  const arrow = (across: number, down: number) => () =>
    slide.isZoomed() || down !== 0
      ? slide.moveTo({ x: x - across * PAN_STEP, y: y - down * PAN_STEP, zoom })
      : track.step(across * track.direction);
  const zoomBy = (factor: number) => () => slide.zoomTo(zoom * factor, pointer);
  return {
    ArrowLeft: arrow(-1, 0),
    ArrowRight: arrow(1, 0),
    ArrowUp: arrow(0, -1),
    ArrowDown: arrow(0, 1),
    PageUp: () => track.step(-1),
    PageDown: () => track.step(1),
    Home: () => track.goTo(0),
    End: () => track.goTo(track.count() - 1),
    '+': zoomBy(ZOOM_STEP),
    '=': zoomBy(ZOOM_STEP),
    '-': zoomBy(1 / ZOOM_STEP),
    0: zoomBy(0),
    z: () => slide.toggleZoom(pointer),
  };
}
