import type { Run } from './run.js';
import { DIRECTIONS, type Snapshot, STATUSES } from './types.js';

export function takeSnapshot({ rules, kinds, columns, rows }: Run): Snapshot {
  const place = (square: number) => ({ x: square % columns, y: Math.floor(square / columns) });
  const held: number[] = [];
  for (let square = 0; square < columns * rows; square++) if (rules.contentAt(square) > 0) held.push(square);

  return {
    tick: rules.tick(),
    score: rules.score(),
    status: STATUSES[rules.status()]!,
    segments: Array.from({ length: rules.length() }, (_, index) => ({
      ...place(rules.segmentSquare(index)),
      direction: DIRECTIONS[rules.segmentDirection(index)]!,
    })),
    actors: held
      .sort((a, b) => rules.idAt(a) - rules.idAt(b))
      .map((square) => ({ kind: kinds[rules.contentAt(square) - 1]!.name, ...place(square) })),
  };
}
