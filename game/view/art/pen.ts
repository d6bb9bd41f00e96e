export const INK = '#2a0b12';
export const CREAM = '#fff6e0';

/** A drawing, centred on (0, 0), in units of which a tile has 32. Creatures face right. */
export interface Art {
  width: number;
  height: number;
  /** Whether it stays upright on the screen when the board is turned. */
  stands: boolean;
  draw(pen: Pen): void;
}

export const ART_TILE = 32;

export const art = (width: number, height: number, draw: Art['draw']): Art => ({ width, height, stands: false, draw });

export const standing: typeof art = (width, height, draw) => ({ width, height, stands: true, draw });

export const oval = (x: number, y: number, across: number, down = across) =>
  `M${x - across} ${y}a${across} ${down} 0 1 0 ${across * 2} 0a${across} ${down} 0 1 0 ${-across * 2} 0`;

export function star(points: number, outer: number, inner: number): string {
  const corners = Array.from({ length: points * 2 }, (_, index) => {
    const angle = (index * Math.PI) / points;
    const radius = index % 2 ? inner : outer;
    return `${Math.sin(angle) * radius} ${-Math.cos(angle) * radius}`;
  });
  return `M${corners.join('L')}z`;
}

export type Pen = ReturnType<typeof createPen>;

/** Draws SVG paths in the game's one style: flat colour inside a round, dark outline. */
export function createPen(context: CanvasRenderingContext2D) {
  context.lineCap = 'round';
  context.lineJoin = 'round';

  function fill(path: string, colour: string): void {
    context.fillStyle = colour;
    context.fill(new Path2D(path));
  }

  function line(path: string, colour: string, width: number): void {
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.stroke(new Path2D(path));
  }

  return {
    fill,
    line,
    /** An outlined shape. What `inside` draws is clipped to it. */
    solid(path: string, colour: string, inside?: () => void): void {
      line(path, INK, 3);
      fill(path, colour);
      context.save();
      context.clip(new Path2D(path));
      inside?.();
      context.restore();
    },
    /** An outlined line. */
    limb(path: string, colour: string, width: number): void {
      line(path, INK, width + 2.4);
      line(path, colour, width);
    },
    /** Draws twice, the second time flipped along an axis. */
    mirror(axis: 'x' | 'y', draw: (side: number) => void): void {
      for (const side of [1, -1]) {
        context.save();
        context.scale(axis === 'x' ? side : 1, axis === 'y' ? side : 1);
        draw(side);
        context.restore();
      }
    },
  };
}
