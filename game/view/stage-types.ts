import type { Art } from './art/pen.js';

/** Draws one frame, back to front. Positions are in tiles, with whole numbers at the middles of squares. */
export interface Brush {
  draw(art: Art, x: number, y: number, angle?: number, scaleX?: number, scaleY?: number, alpha?: number): void;
  /** Shifts this frame's sprites by a part of a tile. */
  shake(x: number, y: number): void;
  /** Whether the board is shown turned a quarter clockwise, so that its x runs down the screen. */
  readonly turned: boolean;
}

export interface Stage {
  /** Sets what a frame shows. It is drawn again whenever the canvas changes size or gets its context back. */
  show(picture: (brush: Brush) => void): void;
  draw(): void;
  /** True while the browser has taken the WebGL context away. */
  readonly lost: boolean;
  /** A wide board is turned when the style sheet gives it a tall canvas. */
  readonly turned: boolean;
}
