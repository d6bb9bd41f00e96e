import { checkWhole } from './checks.js';
import type { Rules } from './rules.js';
import { boardOf, type Position, type Setup } from './setup.js';
import { DIRECTIONS, MODES } from './types.js';

const RIGHT = 1;

/** Puts a set-up's starting position on the board, and refuses one that the rules could never reach. */
export function arrange(rules: Rules, { mode, seed, config, position }: Setup): void {
  const { columns, rows } = boardOf(config);
  const middle = (rows >> 1) * columns + (columns >> 1);
  const start = position ?? { direction: RIGHT, squares: [middle], actors: [] };

  function claim(name: string, square: number): number {
    checkWhole(name, square, 0, columns * rows - 1);
    if (rules.contentAt(square) === 0) return square;
    throw new RangeError(`${name} shares (${square % columns}, ${Math.floor(square / columns)}) with something else.`);
  }

  rules.reset(MODES.indexOf(mode), seed, columns, rows, config.mushroomInterval, config.mushroomsPerSegment);
  if (start.squares.length === 0) throw new RangeError('layout.segments is empty. It needs at least a head.');
  for (let index = start.squares.length - 1; index >= 0; index--) {
    rules.addHead(claim(`layout.segments[${index}]`, start.squares[index]!), directionOf(rules, start, index));
  }
  for (const [index, { kind, square }] of start.actors.entries()) {
    rules.addActor(checkWhole('A kind', kind, 1, rules.kindCount()), claim(`layout.actors[${index}]`, square));
  }
  rules.begin(position ? 0 : config.initialMushrooms);
}

/** A segment came from the square of the one behind it. The tail is taken to have come straight. */
function directionOf(rules: Rules, { direction, squares }: Position, index: number): number {
  if (squares.length === 1) return direction;
  const behind = Math.min(index + 1, squares.length - 1);
  const leadsOn = (way: number) => rules.neighbour(squares[behind]!, way) === squares[behind - 1];
  const way = [direction, 0, 1, 2, 3].find(leadsOn);
  if (way === undefined) {
    throw new RangeError(
      `layout.segments[${behind}] is not next to the segment before it. The body must be connected.`,
    );
  }
  if (index > 0) return way;
  if (way !== (direction ^ 2)) return direction;
  throw new RangeError(`layout.direction "${DIRECTIONS[direction]}" points the head into its own neck.`);
}
