import { type Level, SIGNS, SQUARES, signsOf } from '../levels/level.js';
import { checkDrawing, checkWayToFood } from './check-level.js';
import { checkWhole } from './checks.js';
import { levelsOf } from './course.js';
import type { Rules } from './rules.js';
import { boardOf, type Position, type Setup } from './setup.js';
import { DIRECTIONS, hasLevels, MODES } from './types.js';

const RIGHT = 1;

/** Puts a set-up's starting position on the board, and refuses one that the rules could never reach. */
export function arrange(rules: Rules, setup: Setup): void {
  const { mode, seed, config } = setup;
  const { columns, rows } = boardOf(config);
  rules.reset(MODES.indexOf(mode), seed, columns, rows, config.mushroomInterval, config.mushroomsPerSegment);
  if (hasLevels(mode)) arrangeLevels(rules, setup);
  else arrangePosition(rules, setup);
}

/** The rules get all of a run's levels at once, and go from one to the next by themselves. */
function arrangeLevels(rules: Rules, setup: Setup): void {
  const { level = 1, players = 1 } = setup;
  if (typeof level === 'object') checkDrawing(level);
  for (const [index, plan] of levelsOf(setup).entries()) {
    new Uint8Array(rules.memory.buffer).set(tilesOf(plan), rules.planTiles.value + index * SQUARES);
    rules.addPlan(plan.quota, plan.par);
  }
  rules.beginLevels(typeof level === 'object' ? 1 : level, players);
  if (typeof level === 'object') checkWayToFood(rules, level);
}

/** Reading the quest's drawings takes longer than verifying most runs, so it is done once. */
const knownTiles = new WeakMap<Level, number[]>();

function tilesOf(level: Level): number[] {
  const tiles = knownTiles.get(level) ?? signsOf(level).map((sign) => SIGNS.indexOf(sign));
  knownTiles.set(level, tiles);
  return tiles;
}

function arrangePosition(rules: Rules, { config, position }: Setup): void {
  const { columns, rows } = boardOf(config);
  const middle = (rows >> 1) * columns + (columns >> 1);
  const start = position ?? { direction: RIGHT, squares: [middle], actors: [] };

  function claim(name: string, square: number): number {
    checkWhole(name, square, 0, columns * rows - 1);
    if (rules.contentAt(square) === 0) return square;
    throw new RangeError(`${name} shares (${square % columns}, ${Math.floor(square / columns)}) with something else.`);
  }

  if (start.squares.length === 0) throw new RangeError('layout.segments is empty. It needs at least a head.');
  for (let index = start.squares.length - 1; index >= 0; index--) {
    rules.addHead(claim(`layout.segments[${index}]`, start.squares[index]!), directionOf(rules, start, index));
  }
  for (const [index, { kind, square }] of start.actors.entries()) {
    checkWhole('A kind', kind, 1, rules.kindCount());
    if (rules.kindModes(kind) === 0)
      throw new RangeError(`layout.actors[${index}] is of a kind that only levels have.`);
    rules.addActor(kind, claim(`layout.actors[${index}]`, square));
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
