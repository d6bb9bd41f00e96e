import { createSimulation } from 'myriapod/simulation';
import { expect, test } from 'vitest';
import { DEFAULT_CONFIG, stepsPerSecond } from '../../../game/simulation/config.js';

const at = (...squares) => squares.map(([x, y]) => ({ x, y }));
const layout = (changes) => ({ layout: { direction: 'right', segments: at([5, 5]), ...changes } });

test.each([
  [null, 'options must be an object, not null'],
  [{ mod: 'classic' }, 'Unknown options key "mod"'],
  [{ mode: 'turbo' }, 'Unknown mode "turbo". Use one of: classic, strict, arcade.'],
  [{ mode: 'toString' }, 'Unknown mode "toString"'],
  ...[-1, 1.5, 2 ** 32, Number.NaN, '7', null].map((seed) => [{ seed }, 'The seed must be a whole number from 0']),
  [{ config: [] }, 'config must be an object, not a list'],
  [{ config: { mushrooms: 3 } }, 'Unknown config key "mushrooms"'],
  [{ config: { title: 7 } }, 'config.title must be a string'],
  [{ config: { speed: 0 } }, 'config.speed must be a number from 1 to 60, not 0'],
  [{ config: { mushroomsPerSegment: 0 } }, 'config.mushroomsPerSegment must be a whole number from 1'],
  [{ config: { mushroomInterval: -1 } }, 'config.mushroomInterval must be a whole number from 0'],
  [{ config: { width: 810 } }, 'config.width divided by config.tileSize must be a whole number'],
  [{ config: { tileSize: 1 } }, 'from 1 to 128, not 800'],
  [layout({ direction: 'north' }), 'Unknown layout.direction "north"'],
  [layout({ segments: [] }), 'layout.segments is empty'],
  [layout({ segments: undefined }), 'layout.segments must be a list'],
  [layout({ segments: Array(1e6) }), 'at most 375 squares'],
  [layout({ segments: [null] }), 'layout.segments[0] must be an object'],
  [layout({ segments: at([25, 0]) }), 'layout.segments[0].x must be a whole number from 0 to 24, not 25'],
  [layout({ segments: at([5, 5], [3, 5]) }), 'layout.segments[1] is not next to the segment before it'],
  [layout({ segments: at([5, 5], [4, 5], [5, 5]) }), 'layout.segments[0] shares (5, 5)'],
  [layout({ segments: at([5, 5], [6, 5]) }), 'points the head into its own neck'],
  [{ mode: 'strict', ...layout({ segments: at([0, 5], [24, 5]) }) }, 'must be connected'],
  [layout({ actors: [{ kind: 'flea', x: 1, y: 1 }] }), 'Unknown layout.actors[0].kind "flea"'],
  [layout({ actors: [{ kind: 'bomb', x: 5, y: 5 }] }), 'layout.actors[0] shares (5, 5)'],
])('bad options %# are refused with their cause', async (options, message) => {
  await expect(createSimulation(options)).rejects.toThrow(message);
});

test('a direction that does not exist is refused', async () => {
  const simulation = await createSimulation();
  expect(() => simulation.turn('north')).toThrow('Unknown direction "north". Use one of: up, right, down, left.');
});

test('a snapshot can be used as a layout, and lists its actors in the same order', async () => {
  const actors = [
    { kind: 'bomb', x: 9, y: 9 },
    { kind: 'mushroom', x: 1, y: 1 },
  ];
  const first = (await createSimulation(layout({ segments: at([0, 5], [24, 5], [24, 4]), actors }))).snapshot();
  expect(first.actors).toEqual(actors);
  expect((await createSimulation(layout({ segments: first.segments, actors }))).snapshot()).toEqual(first);
});

test('simulations share nothing with each other or with their snapshots', async () => {
  const [one, other] = await Promise.all([createSimulation({ seed: 1 }), createSimulation({ seed: 1 })]);
  const before = other.snapshot();
  one.step();
  other.snapshot().segments.pop();
  expect(other.snapshot()).toEqual(before);
});

test('speed starts at 8 steps a second and rises with the score, up to a limit', () => {
  expect([0, 75, 150, 900].map((score) => stepsPerSecond(DEFAULT_CONFIG, score))).toEqual([8, 10.4, 12.8, 12.8]);
});
