import { type Point, soften, zoomAbout } from '../geometry.js';
import type { Controls, Gesture } from './gesture.js';

/** Pinching a fitted picture to less than this closes the viewer. */
const CLOSING_ZOOM = 0.65;

function measure([a, b]: Point[]) {
  return { x: (a!.x + b!.x) / 2, y: (a!.y + b!.y) / 2, spread: Math.hypot(a!.x - b!.x, a!.y - b!.y) || 1 };
}

/** Zooms and moves the picture so that it stays under both fingers. */
export function startPinch({ track, close, reveal }: Controls, points: Point[]): Gesture {
  const slide = track.current();
  const from = { ...slide.view.now };
  const canClose = !slide.isEnlarged();
  const start = measure(points);
  let middle = start;
  return {
    move(moved) {
      middle = measure(moved);
      const wanted = (from.zoom * middle.spread) / start.spread;
      const { x, y, zoom } = zoomAbout(from, soften(wanted, canClose ? 0 : 1, slide.maxZoom(), 1), start);
      slide.view.set({ x: x + middle.x - start.x, y: y + middle.y - start.y, zoom });
      if (canClose) reveal(Math.max(0, 1 - zoom));
    },
    end() {
      const { zoom } = slide.view.now;
      if (canClose && zoom < CLOSING_ZOOM) return close();
      slide.zoomTo(zoom, middle);
      reveal(0);
    },
  };
}
