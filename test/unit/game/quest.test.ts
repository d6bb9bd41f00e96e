import fc from 'fast-check';
import { createSimulation, verifyReplay } from 'myriapod/simulation';
import { expect, test } from 'vitest';
import { QUEST } from '../../../game/levels/quest.js';
import { createAutopilot } from '../../../game/simulation/autopilot.js';
import { checkDrawing } from '../../../game/simulation/check-level.js';
import { CLEARED, PLAYING } from '../../../game/simulation/rules.js';
import { startRun } from '../../../game/simulation/run.js';
import { takeSnapshot } from '../../../game/simulation/snapshot.js';
import { playHalfAttentively, riskOfLevel } from '../../../scripts/model-players.js';
import { autopilotRun } from './runs.js';

const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);

test('a quest starts on its first level, and its snapshot says how it stands', async () => {
  const simulation = await createSimulation({ mode: 'quest', seed: 7 });
  expect(simulation.snapshot()).toMatchObject({ level: 1, lives: 3, count: 0, quota: 10, rivals: [], score: 0 });
  expect(simulation.snapshot().actors).toContainEqual({ kind: 'wall', x: 2, y: 2 });
});

test.each(QUEST.map((level, index) => [index + 1, level]))(
  'the autopilot clears level %i, and with three stars',
  async (number, level) => {
    checkDrawing(level);
    const stars = [];
    for (const seed of seeds(3)) {
      const { rules, ...run } = await startRun({ mode: 'quest', level: number, seed });
      const pilot = createAutopilot({ rules, ...run });
      while (rules.status() === PLAYING && rules.phase() !== CLEARED) {
        rules.turn(pilot());
        rules.step();
      }
      stars.push(rules.stars());
    }
    expect(Math.min(...stars)).toBeGreaterThan(0);
    expect(stars).toContain(3);
  },
);

test('the last level wins the quest, and the whole run replays to the same snapshot', async () => {
  const run = await autopilotRun({ mode: 'quest', seed: 1 }, 9000);
  expect(takeSnapshot(run)).toMatchObject({ status: 'won', level: QUEST.length });
  expect(await verifyReplay(run.code())).toEqual(takeSnapshot(run));
});

test('an attentive bot scores at least 1.5 times what a half-attentive one does in as many steps', async () => {
  const totals = { attentive: 0, half: 0 };
  for (const seed of seeds(20)) {
    const half = await startRun({ mode: 'quest', seed });
    playHalfAttentively(half, 1000);
    totals.half += half.rules.score();
    totals.attentive += (await autopilotRun({ mode: 'quest', seed }, half.rules.tick())).rules.score();
  }
  expect(totals.attentive / totals.half).toBeGreaterThanOrEqual(1.5);
});

test('the risk of losing a life rises from each third of the quest to the next', async () => {
  const thirds = [0, 0, 0];
  for (const index of QUEST.keys()) thirds[Math.floor(index / 6)] += (await riskOfLevel(index + 1, 12)).risk;
  expect(thirds[1]).toBeGreaterThan(thirds[0]);
  expect(thirds[2]).toBeGreaterThan(thirds[1]);
});

test('a run with no input is lost, from any level', async () => {
  for (const index of QUEST.keys()) {
    const simulation = await createSimulation({ mode: 'quest', level: index + 1, seed: index });
    for (let step = 0; step < 8000; step++) simulation.step();
    expect(simulation.snapshot().status).toBe('lost');
  }
});

test('in any game no two things share a square, and the replay gives the same snapshot', () => {
  const start = fc.oneof(
    fc.record({ mode: fc.constant('quest'), level: fc.integer({ min: 1, max: QUEST.length }) }),
    fc.record({ mode: fc.constant('duel'), players: fc.constantFrom(1, 2) }),
  );
  const presses = fc.array(fc.tuple(fc.constantFrom('up', 'right', 'down', 'left'), fc.nat(1), fc.nat(3)), {
    minLength: 80,
    maxLength: 120,
  });
  const property = fc.asyncProperty(start, fc.nat(), presses, async (options, seed, turns) => {
    const simulation = await createSimulation({ ...options, seed });
    for (const [direction, side, steps] of turns) {
      simulation.turn(direction, options.players === 2 ? side + 1 : 1);
      for (let step = 0; step < steps; step++) simulation.step();
      const { segments, actors, rivals } = simulation.snapshot();
      const squares = [...segments, ...actors, ...rivals.flatMap((rival) => rival.segments)].map(
        ({ x, y }) => y * 25 + x,
      );
      expect(segments.length > 0 && new Set(squares).size).toBe(squares.length);
    }
    expect(await verifyReplay(simulation.replay())).toEqual(simulation.snapshot());
  });
  return fc.assert(property, { numRuns: 50 });
});

test.each([
  [{ mode: 'quest', level: 0 }, 'options.level must be a whole number from 1 to 18, not 0'],
  [{ mode: 'quest', level: 19 }, 'from 1 to 18, not 19'],
  [{ mode: 'classic', level: 2 }, 'options.level is for quest mode, not classic'],
  [{ mode: 'quest', players: 2 }, 'options.players is for duel mode, not quest'],
  [{ mode: 'duel', players: 3 }, 'options.players must be a whole number from 1 to 2'],
  [{ mode: 'quest', config: { width: 640 } }, 'its board is 25 by 15 tiles, not 20 by 15'],
  [{ mode: 'duel', config: { mushroomInterval: 0 } }, 'its levels decide what config.mushroomInterval would'],
  [{ mode: 'quest', layout: { direction: 'up', segments: [{ x: 1, y: 1 }] } }, 'options.layout is not for quest mode'],
  [
    { layout: { direction: 'up', segments: [{ x: 1, y: 1 }], actors: [{ kind: 'wall', x: 2, y: 2 }] } },
    'only levels have',
  ],
])('options that do not suit levels are refused with their cause: %j', async (options, message) => {
  await expect(createSimulation(options)).rejects.toThrow(message);
});
