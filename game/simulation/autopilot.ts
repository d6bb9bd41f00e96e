import { NOWHERE, SEGMENT } from './rules.js';
import type { Run } from './run.js';
import { hasLevels } from './types.js';

/** How many steps of detour it will take to avoid heading straight at something. */
const CAUTION = 3;

/**
 * Gives a function that picks the direction of a player's next step: towards the nearest food, and not into a pocket.
 * Another centipede's body is food too.
 */
export function createAutopilot({ setup, rules, kinds, columns, rows }: Run, place = 0): () => number {
  const size = columns * rows;
  const neighbours = new Int32Array(size * 4);
  const queue = new Int32Array(size);
  const distances = new Int32Array(size);
  const next = (square: number, direction: number) => neighbours[square * 4 + direction]!;
  let mappedLevel: number | undefined;

  function mapLevel(): void {
    for (let index = 0; index < size * 4; index++) neighbours[index] = rules.neighbour(index >> 2, index & 3);
    mappedLevel = rules.levelNumber();
  }

  function isOpen(square: number): boolean {
    if (square === NOWHERE) return false;
    const content = rules.contentAt(square);
    if (content > 0) return !kinds[content - 1]!.harmful;
    return content === 0 || (content !== SEGMENT - place && square !== rules.segmentSquare(0, SEGMENT - content));
  }

  /** Of the open squares. Another's tail will have moved on. */
  function isFood(square: number): boolean {
    const content = rules.contentAt(square);
    if (content >= 0) return content > 0;
    return square !== rules.segmentSquare(rules.length(SEGMENT - content) - 1, SEGMENT - content);
  }

  /** In a level, it would rather lose its tail than crash. */
  const isWayOut = (square: number) => hasLevels(setup.mode) && rules.contentAt(square) === SEGMENT - place;

  /** Floods the board from a square. Lower is better: the distance to food, or more than any if there is no room. */
  function cost(start: number): number {
    const length = rules.length(place);
    let food = size;
    let reached = 1;
    distances.fill(0);
    distances[start] = 1;
    queue[0] = start;
    for (let visited = 0; visited < reached && (food === size || reached <= length); visited++) {
      const square = queue[visited]!;
      if (isFood(square)) food = Math.min(food, distances[square]!);
      for (let direction = 0; direction < 4; direction++) {
        const neighbour = next(square, direction);
        if (!isOpen(neighbour) || distances[neighbour]) continue;
        distances[neighbour] = distances[square]! + 1;
        queue[reached++] = neighbour;
      }
    }
    return reached > length ? food : 3 * size - reached;
  }

  return () => {
    if (mappedLevel !== rules.levelNumber()) mapLevel();
    const ahead = rules.segmentDirection(0, place);
    let best = ahead;
    let lowest = Number.POSITIVE_INFINITY;
    for (const quarters of [0, 1, 3]) {
      const direction = (ahead + quarters) & 3;
      const square = next(rules.segmentSquare(0, place), direction);
      if (isWayOut(square) && lowest === Number.POSITIVE_INFINITY) best = direction;
      if (!isOpen(square)) continue;
      const risky = rules.contentAt(square) === 0 && !isOpen(next(square, direction));
      const price = cost(square) + (risky ? CAUTION : 0);
      if (price < lowest) [best, lowest] = [direction, price];
    }
    return best;
  };
}
