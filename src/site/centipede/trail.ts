export interface Spot {
  x: number;
  y: number;
  /** In degrees, towards the tail. */
  angle: number;
}

/** The spot at a distance along the ground that a centipede covers. */
export type Trail = (distance: number) => Spot;

/** A trail that winds to the right of a point. */
export function wave({ x, y, height, length }: { x: number; y: number; height: number; length: number }): Trail {
  const turn = (2 * Math.PI) / length;
  return (distance) => ({
    x: x + distance,
    y: y + height * Math.cos(distance * turn),
    angle: (Math.atan(-height * turn * Math.sin(distance * turn)) * 180) / Math.PI,
  });
}
