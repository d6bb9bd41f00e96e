import { createSimulation, verifyReplay } from 'myriapod/simulation';
import { expect, test } from 'vitest';
import { ARENAS } from '../../../game/levels/arenas.js';
import { signsOf } from '../../../game/levels/level.js';
import { createAutopilot } from '../../../game/simulation/autopilot.js';
import { MET_ANOTHER_HEAD, PLAYING } from '../../../game/simulation/rules.js';
import { startRun } from '../../../game/simulation/run.js';
import { takeSnapshot } from '../../../game/simulation/snapshot.js';
import { autopilotRun } from './runs.js';

test.each(ARENAS)('the arena "$name" looks the same after half a turn', (arena) => {
  const signs = signsOf(arena).map((sign) => (sign === '@' ? '.' : sign));
  expect(signs.toReversed()).toEqual(signs);
});

/** A snapshot as text, from where one side sits. */
function seenBy(side, { segments, count, rivals: [other], actors, wins, level }) {
  const square = ({ x, y }) => (side === 0 ? y * 25 + x : 374 - (y * 25 + x));
  const sides = [{ segments, count }, other].map(
    (each, index) => `${each.segments.map(square)} ${each.count} ${wins[index]}`,
  );
  const things = actors.map((actor) => `${actor.kind} ${square(actor)}`).sort();
  return [level, sides[side], sides[1 - side], things].join('\n');
}

test('neither side has an edge: with the sides swapped, every step of a match is the mirror image', async () => {
  const seen = new Set();
  for (let seed = 1; seed <= 25; seed++) {
    const [run, mirror] = [await startRun({ mode: 'duel', seed }), await startRun({ mode: 'duel', seed })];
    const pilots = [0, 1].map((side) => createAutopilot(run, side));
    for (let step = seed; run.rules.status() === PLAYING; step++) {
      for (const [side, pilot] of pilots.entries()) {
        if (step % (5 + side * 2) === 0) continue;
        run.rules.turn(pilot(), side);
        mirror.rules.turn(pilot() ^ 2, 1 - side);
      }
      run.rules.step();
      mirror.rules.step();
      if (step % 4 === 0 || run.rules.phase() > 0)
        expect(seenBy(1, takeSnapshot(mirror))).toBe(seenBy(0, takeSnapshot(run)));
      if (run.rules.bitOff(0) > 0 && run.rules.bitOff(1) > 0) seen.add('each bites the other');
      if (run.rules.met(0) === MET_ANOTHER_HEAD) seen.add('head on');
      if (run.rules.phase() > 0) seen.add(`won by ${run.rules.roundWinner()}`);
    }
    expect(mirror.rules.status()).not.toBe(PLAYING);
    expect(await verifyReplay(run.code())).toEqual(takeSnapshot(run));
  }
  expect([...seen].sort()).toEqual(['each bites the other', 'head on', 'won by -1', 'won by 0', 'won by 1']);
});

test('two who do nothing draw every round, and the match ends', async () => {
  const simulation = await createSimulation({ mode: 'duel', seed: 3 });
  for (let step = 0; step < 3000; step++) simulation.step();
  expect(simulation.snapshot()).toMatchObject({ status: 'lost', level: 7, wins: [0, 0] });
});

test('a crash gives the round to the other side', async () => {
  const simulation = await createSimulation({ mode: 'duel', seed: 3 });
  simulation.turn('down', 2);
  simulation.step();
  simulation.step();
  expect(simulation.snapshot()).toMatchObject({ wins: [1, 0], score: 1, rivals: [{ temperament: 'player' }] });
  simulation.step();
  expect(simulation.snapshot()).toMatchObject({ level: 2, status: 'playing' });
  expect(() => simulation.turn('up', 3)).toThrow('The player must be a whole number from 1 to 2, not 3');
});

test('the rival beats a player who does nothing, and loses to a good one', async () => {
  const idle = await createSimulation({ mode: 'duel', players: 1, seed: 3 });
  for (let step = 0; step < 3000; step++) idle.step();
  expect(idle.snapshot()).toMatchObject({ status: 'lost', wins: [0, 3], rivals: [{ temperament: 'champion' }] });
  const good = await autopilotRun({ mode: 'duel', players: 1, seed: 3 }, 3000);
  expect(await verifyReplay(good.code())).toMatchObject({ status: 'won', score: 3 });
});
