import { COLUMNS, PORTAL_SIGNS, RIVAL_SIGNS, type Sign, signsOf, squaresWith } from '../levels/level.js';
import { levelOf } from '../simulation/course.js';
import type { Run } from '../simulation/run.js';
import { BURROW, PORTALS, WALL } from './art/scenery.js';
import type { Brush } from './stage-types.js';

/** Radians a second. */
const PORTAL_SPIN = 2.2;

/** Draws what stays in its place throughout the level that is on the board. */
export function createScenery(run: Run) {
  const level = levelOf(run);
  const signs = level ? signsOf(level) : [];
  const find = (wanted: readonly Sign[]) =>
    squaresWith(signs, wanted).map((square) => ({
      x: square % COLUMNS,
      y: Math.floor(square / COLUMNS),
      sign: signs[square]!,
    }));
  const ground = find(['#', ...RIVAL_SIGNS]).map(({ x, y, sign }) => ({ x, y, art: sign === '#' ? WALL : BURROW }));
  const portals = find(PORTAL_SIGNS).map(({ x, y, sign }) => ({ x, y, art: PORTALS[PORTAL_SIGNS.indexOf(sign)]! }));

  return {
    drawGround(brush: Brush): void {
      for (const { art, x, y } of ground) brush.draw(art, x, y);
    },
    /** Over the centipedes, which vanish into them. */
    drawPortals(brush: Brush, time: number): void {
      for (const { art, x, y } of portals) brush.draw(art, x, y, time * PORTAL_SPIN);
    },
  };
}
