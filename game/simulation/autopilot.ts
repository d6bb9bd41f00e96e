import { NOWHERE } from './rules.js';
import type { Run } from './run.js';

/** How many steps of detour it will take to avoid heading straight at something. */
const CAUTION = 3;

/** Gives a function that picks the direction of the next step: towards the nearest food, and not into a pocket. */
export function createAutopilot({ rules, kinds, columns, rows }: Run): () => number {
  const size = columns * rows;
  const neighbours = Int32Array.from({ length: size * 4 }, (_, index) => rules.neighbour(index >> 2, index & 3));
  const queue = new Int32Array(size);
  const distances = new Int32Array(size);
  const next = (square: number, direction: number) => neighbours[square * 4 + direction]!;

  function isOpen(square: number): boolean {
    if (square === NOWHERE) return false;
    const content = rules.contentAt(square);
    return content === 0 || (content > 0 && !kinds[content - 1]!.harmful);
  }

  /** Floods the board from a square. Lower is better: the distance to food, or more than any if there is no room. */
  function cost(start: number): number {
    const length = rules.length();
    let food = size;
    let reached = 1;
    distances.fill(0);
    distances[start] = 1;
    queue[0] = start;
    for (let place = 0; place < reached && (food === size || reached <= length); place++) {
      const square = queue[place]!;
      if (rules.contentAt(square) > 0) food = Math.min(food, distances[square]!);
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
    const ahead = rules.segmentDirection(0);
    let best = ahead;
    let lowest = Number.POSITIVE_INFINITY;
    for (const quarters of [0, 1, 3]) {
      const direction = (ahead + quarters) & 3;
      const square = next(rules.segmentSquare(0), direction);
      if (!isOpen(square)) continue;
      const risky = rules.contentAt(square) === 0 && !isOpen(next(square, direction));
      const price = cost(square) + (risky ? CAUTION : 0);
      if (price < lowest) [best, lowest] = [direction, price];
    }
    return best;
  };
}
