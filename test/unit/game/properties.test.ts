import fc from 'fast-check';
import { createSimulation, verifyReplay } from 'myriapod/simulation';
import { expect, test } from 'vitest';

const direction = fc.constantFrom('up', 'right', 'down', 'left');
const games = fc.record({
  mode: fc.constantFrom('classic', 'strict', 'arcade'),
  seed: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
  columns: fc.integer({ min: 1, max: 14 }),
  rows: fc.integer({ min: 1, max: 12 }),
  figures: fc.record({
    initialMushrooms: fc.nat(60),
    mushroomInterval: fc.nat(4),
    mushroomsPerSegment: fc.integer({ min: 1, max: 4 }),
  }),
  turns: fc.array(fc.array(direction, { maxLength: 4 }), { maxLength: 300, size: 'max' }),
});

/** Checks a property at every step of random games. Their last turns are left in the queue. */
function forAllGames(check, finish = async () => {}) {
  const property = fc.asyncProperty(games, async (game) => {
    const { mode, seed, columns, rows, figures, turns } = game;
    const config = { ...figures, width: columns * 32, height: rows * 32 };
    const simulation = await createSimulation({ mode, seed, config });
    for (const pressed of turns) {
      simulation.step();
      for (const turn of pressed) simulation.turn(turn);
      check(simulation.snapshot(), game);
      if (simulation.snapshot().status !== 'playing') break;
    }
    await finish(simulation, { mode, seed, config });
  });
  return fc.assert(property, { numRuns: 200 });
}

test('no two things share a square, and all are on the board', () =>
  forAllGames(({ segments, actors }, { columns, rows }) => {
    const things = [...segments, ...actors];
    const onBoard = things.filter(({ x, y }) => x >= 0 && x < columns && y >= 0 && y < rows);
    expect(new Set(onBoard.map(({ x, y }) => `${x},${y}`)).size).toBe(things.length);
  }));

test('the body stays connected: each segment came from the square of the one behind it', () =>
  forAllGames(({ segments }, { columns, rows }) => {
    const origins = segments.slice(0, -1).map(({ x, y, direction }) => {
      const [right, down] = { up: [0, -1], right: [1, 0], down: [0, 1], left: [-1, 0] }[direction];
      return `${(x - right + columns) % columns},${(y - down + rows) % rows}`;
    });
    expect(origins.join(' ')).toBe(
      segments
        .slice(1)
        .map(({ x, y }) => `${x},${y}`)
        .join(' '),
    );
  }));

test('a game is won exactly when segments and bombs cover the board', () =>
  forAllGames(({ segments, actors, status }, { columns, rows }) => {
    const covered = segments.length + actors.filter(({ kind }) => kind === 'bomb').length === columns * rows;
    expect(status === 'won').toBe(covered && status !== 'lost');
  }));

test('the replay of any run gives the same snapshot, also when the run starts from a layout', () =>
  forAllGames(
    () => {},
    async (simulation, options) => {
      const { segments, actors } = simulation.snapshot();
      expect(await verifyReplay(simulation.replay())).toEqual(simulation.snapshot());
      const next = await createSimulation({
        ...options,
        layout: { direction: segments[0].direction, segments, actors },
      });
      for (let count = 0; count < 20; count++) next.step();
      expect(await verifyReplay(next.replay())).toEqual(next.snapshot());
    },
  ));
