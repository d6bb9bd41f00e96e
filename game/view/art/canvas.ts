import { createPen, type Pen } from './pen.js';

/** Paints a canvas of `width` by `height` art units, at `scale` pixels a unit. */
export function paintCanvas(
  width: number,
  height: number,
  scale: number,
  paint: (pen: Pen, context: CanvasRenderingContext2D) => void,
): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.width = Math.round(width * scale);
  canvas.height = Math.round(height * scale);
  const context = canvas.getContext('2d')!;
  context.scale(scale, scale);
  paint(createPen(context), context);
  return canvas;
}
