import { levelOf, temperamentOf } from './course.js';
import type { Run } from './run.js';
import { DIRECTIONS, hasLevels, type Segment, type Snapshot, STATUSES } from './types.js';

const placeOf = ({ columns }: Run, square: number) => ({ x: square % columns, y: Math.floor(square / columns) });

export function takeSnapshot(run: Run): Snapshot {
  const { rules, kinds, columns, rows } = run;
  const held: number[] = [];
  for (let square = 0; square < columns * rows; square++) if (rules.contentAt(square) > 0) held.push(square);

  return {
    tick: rules.tick(),
    score: rules.score(),
    status: STATUSES[rules.status()]!,
    segments: segmentsOf(run, 0),
    actors: held
      .sort((a, b) => rules.idAt(a) - rules.idAt(b))
      .map((square) => ({ kind: kinds[rules.contentAt(square) - 1]!.name, ...placeOf(run, square) })),
    ...(hasLevels(run.setup.mode) && describeLevel(run)),
  };
}

function segmentsOf(run: Run, place: number): Segment[] {
  return Array.from({ length: run.rules.length(place) }, (_, index) => ({
    ...placeOf(run, run.rules.segmentSquare(index, place)),
    direction: DIRECTIONS[run.rules.segmentDirection(index, place)]!,
  }));
}

function describeLevel(run: Run): Partial<Snapshot> {
  const { rules } = run;
  const others = Array.from({ length: rules.centipedeCount() - 1 }, (_, index) => index + 1);
  return {
    level: rules.levelNumber(),
    count: rules.count(0),
    quota: levelOf(run)!.quota,
    rivals: others
      .filter((place) => rules.length(place) > 0)
      .map((place) => ({
        segments: segmentsOf(run, place),
        temperament: temperamentOf(run, place) ?? 'player',
        count: rules.count(place),
      })),
    ...(run.setup.mode === 'duel' ? { wins: [rules.wins(0), rules.wins(1)] } : { lives: rules.lives() }),
  };
}
