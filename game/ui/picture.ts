import { ACTOR_LOOKS } from '../view/art/actors.js';
import { paintCanvas } from '../view/art/canvas.js';
import type { Skin } from '../view/art/centipede.js';
import type { Art, Pen } from '../view/art/pen.js';

/** A drawing, its place, its angle, -1 to mirror it, and its scale. */
export type Placed = readonly [art: Art, x: number, y: number, angle?: number, side?: number, size?: number];

export function drawPlaced(pen: Pen, context: CanvasRenderingContext2D, drawings: Placed[]): void {
  for (const [art, x, y, angle = 0, side = 1, size = 1] of drawings) {
    context.save();
    context.translate(x, y);
    context.rotate(angle);
    context.scale(size, size * side);
    art.draw(pen);
    context.restore();
  }
}

/** A still picture made of the game's art, for use among text. The style sheet gives it a size. */
export function picture(width: number, height: number, drawings: Placed[]): HTMLCanvasElement {
  const canvas = paintCanvas(width, height, devicePixelRatio * 1.25, (pen, context) =>
    drawPlaced(pen, context, drawings),
  );
  canvas.className = 'mg-picture';
  canvas.setAttribute('aria-hidden', 'true');
  return canvas;
}

export const actorPicture = (kind: string) => picture(40, 40, [[ACTOR_LOOKS[kind]!.frames[0]!, 20, 20]]);

/** A head that faces right, with its jaws and eyes. */
export function headParts(skin: Skin, x: number, y: number, dazed = false): Placed[] {
  const pair = (make: (side: number) => Placed) => [make(1), make(-1)];
  return [
    ...pair((side) => [skin.jaw, x + 10.5, y + 5 * side, 0.5 * side, side]),
    [skin.head, x, y],
    ...pair((side) => [skin.eye, x + 2, y + 6.4 * side]),
    ...pair((side) => (dazed ? [skin.crossedEye, x + 2, y + 6.4 * side] : [skin.pupil, x + 4, y + 6.4 * side])),
  ];
}

export const headPicture = (skin: Skin) => picture(44, 44, headParts(skin, 22, 22));
