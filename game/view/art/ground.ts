import { ART_TILE, oval, type Pen } from './pen.js';

/** The colour of a tile. The red deepens row by row, by more than the checker pattern varies it. */
function tileColour(column: number, row: number, rows: number): string {
  const checker = (column + row) % 2;
  const depth = (row + checker * 0.55) / rows;
  return `hsl(${9 - depth * 20 - checker * 2.5} ${62 + depth * 6}% ${51 - depth * 32}%)`;
}

/** Paints the board, with faint grit and grass on some tiles. */
export function drawGround(pen: Pen, columns: number, rows: number): void {
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const [left, top] = [column * ART_TILE, row * ART_TILE];
      // Tiles overlap the next ones, so that no seam shows at a fractional scale.
      pen.fill(`M${left} ${top}h34v34h-34z`, tileColour(column, row, rows));
      const scatter = Math.floor(Math.abs(Math.sin(column * 12.9 + row * 78.2)) * 43_758);
      const [x, y] = [left + 8 + (scatter % 15), top + 24];
      if (scatter % 13 === 0) pen.line(`M${x} ${y + 2}v-6m-3 6-2-4m8 4 2-4`, '#ffd9c022', 1.5);
      if (scatter % 13 === 1) pen.fill(oval(x, y, 2.4, 1.6) + oval(x + 5, y + 2, 1.3, 1), '#2a0b1222');
    }
  }
}
