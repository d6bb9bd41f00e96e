import { ACTOR_LOOKS } from '../view/art/actors.js';
import { paintCanvas } from '../view/art/canvas.js';
import type { Art } from '../view/art/pen.js';

/** A drawing, its place, its angle, -1 to mirror it, and its scale. */
export type Placed = readonly [art: Art, x: number, y: number, angle?: number, side?: number, size?: number];

/** A still picture made of the game's art, for use among text. The style sheet gives it a size. */
export function picture(width: number, height: number, drawings: Placed[]): HTMLCanvasElement {
  const canvas = paintCanvas(width, height, devicePixelRatio * 1.25, (pen, context) => {
    for (const [art, x, y, angle = 0, side = 1, size = 1] of drawings) {
      context.save();
      context.translate(x, y);
      context.rotate(angle);
      context.scale(size, size * side);
      art.draw(pen);
      context.restore();
    }
  });
  canvas.className = 'mg-picture';
  canvas.setAttribute('aria-hidden', 'true');
  return canvas;
}

export const actorPicture = (kind: string) => picture(40, 40, [[ACTOR_LOOKS[kind]!.frames[0]!, 20, 20]]);
