import fc from 'fast-check';
import { createSimulation, verifyReplay } from 'myriapod/simulation';
import { describe, expect, test, vi } from 'vitest';
import { SPEEDS, stepsPerSecond } from '../../../game/simulation/config.js';
import { seal, unseal } from '../../../game/simulation/envelope.js';
import { decodeReplay, encodeReplay, MAX_STEPS } from '../../../game/simulation/replay-code.js';
import { loadRules } from '../../../game/simulation/rules.js';
import { restoreRun } from '../../../game/simulation/run.js';
import golden from './golden-replays.json';
import { autopilotRun } from './runs.js';

const SAMPLE = golden[0].code;

const rules = await loadRules();
const log = new Uint8Array(rules.memory.buffer, rules.log.value, MAX_STEPS);

/** A code for any moves, whether or not the rules allow them. */
function forge({ setup, moves }) {
  log.set(moves);
  const packed = new Uint8Array(rules.memory.buffer, rules.packed.value, rules.pack(moves.length));
  return encodeReplay({ setup, steps: moves.length, moves: packed });
}

test('replays that are verified together share one instance of the rules, and none sees another', async () => {
  const alone = [];
  for (const { code } of golden) alone.push(await verifyReplay(code));
  const instantiate = vi.spyOn(WebAssembly, 'instantiate');
  const together = await Promise.all(golden.toReversed().map(({ code }) => verifyReplay(code)));
  expect(together.toReversed()).toEqual(alone);
  expect(instantiate).not.toHaveBeenCalled();
  instantiate.mockRestore();
});

// These are links that people have shared. Never change one: add more for a new version of the rules.
test.each(golden)('the golden replay "$name" ends as it always has', async ({ code, ending }) => {
  const { segments, actors, ...rest } = await verifyReplay(code);
  const squares = (things) => things.map(({ kind, direction, x, y }) => `${kind ?? direction} ${x},${y}`).join('; ');
  expect({ ...rest, segments: squares(segments), actors: squares(actors) }).toEqual(ending);
});

test('the golden arcade replays see every kind of actor appear, and meet each', async () => {
  const [seen, met] = [new Set(), new Set()];
  for (const { code } of golden.filter(({ name }) => name.startsWith('arcade'))) {
    const { rules, kinds, seek } = await restoreRun(code);
    for (let last = rules.tick(), tick = 0; tick <= last; tick++) {
      seek(tick);
      met.add(kinds[rules.met() - 1]?.name);
      for (let square = 0; square < 375; square++) seen.add(kinds[rules.contentAt(square) - 1]?.name);
    }
  }
  for (const names of [seen, met])
    expect([...names]).toEqual(expect.arrayContaining(['bomb', 'poison', 'spider', 'charm']));
});

test('a code is safe in a URL and keeps its set-up', async () => {
  const config = { speed: 5.5, width: 160, height: 80, tileSize: 16, mushroomInterval: 0 };
  const code = (await createSimulation({ mode: 'strict', seed: 2 ** 32 - 1, config })).replay();
  expect(code).toMatch(/^[\w-]+$/);
  expect(decodeReplay(code).setup).toMatchObject({ mode: 'strict', seed: 2 ** 32 - 1, config });
  expect(await verifyReplay(` ${code}\n`)).toEqual(await verifyReplay(code));
});

test('any moves unpack as they were packed', () => {
  const stretches = fc.array(fc.tuple(fc.nat(3), fc.oneof(fc.constant(1), fc.nat(1000))), {
    maxLength: 300,
    size: 'max',
  });
  const property = fc.property(stretches, (parts) => {
    const moves = Uint8Array.from(parts.flatMap(([direction, length]) => Array(length).fill(direction)));
    log.set(moves);
    const bytes = rules.pack(moves.length);
    log.fill(0);
    rules.unpack(bytes, moves.length);
    return Buffer.from(log.subarray(0, moves.length)).equals(moves);
  });
  fc.assert(property, { numRuns: 40 });
});

test('the longest run of random moves makes a code that is within the limit', () => {
  let luck = 1;
  const moves = Uint8Array.from({ length: MAX_STEPS }, () => {
    luck = (luck * 48_271) % 2_147_483_647;
    return luck % 4;
  });
  expect(decodeReplay(forge({ setup: decodeReplay(SAMPLE).setup, moves })).steps).toBe(MAX_STEPS);
});

describe('ten minutes fit in 2,000 characters', () => {
  const stepsAtTopSpeed = ({ config }, speed) => Math.ceil(600 * stepsPerSecond({ ...config, speed }, 1000));

  test('of the autopilot at the top of the fastest speed', async () => {
    const config = { mushroomsPerSegment: 50, speed: SPEEDS.fast };
    const steps = stepsAtTopSpeed(decodeReplay(SAMPLE).setup, SPEEDS.fast);
    const run = await autopilotRun({ seed: 1, config }, steps);
    expect(run.rules.tick()).toBe(steps);
    expect(run.code().length).toBeLessThan(2000);
  });

  test('of five random turns a second at the top of the normal speed', () => {
    const { setup } = decodeReplay(SAMPLE);
    const steps = stepsAtTopSpeed(setup, SPEEDS.normal);
    let direction = 0;
    const moves = Uint8Array.from(fc.sample(fc.noBias(fc.nat(steps - 1)), steps), (roll) => {
      if (roll < 3000) direction = (direction + (roll % 2 ? 1 : 3)) % 4;
      return direction;
    });
    expect(forge({ setup, moves }).length).toBeLessThan(2000);
  });
});

describe('a bad code is refused with its cause', () => {
  test('any one character changed, or any end cut off', () => {
    const code = golden.at(-1).code;
    const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_+/= ';
    for (const [index, original] of [...code].entries()) {
      expect(() => decodeReplay(code.slice(0, index))).toThrow('damaged');
      for (const other of alphabet.replace(original, '')) {
        expect(() => decodeReplay(code.slice(0, index) + other + code.slice(index + 1))).toThrow('checksum');
      }
    }
  });

  test.each([
    ['not a string', undefined, 'must be a string'],
    ['oversized', 'A'.repeat(500_001), 'too long: 500001 characters, and the limit is 500000'],
    ['newer', seal([2, ...unseal(SAMPLE).slice(1)]), 'needs a newer version of the game (rules 2; this is 1)'],
    ['an unknown mode', seal([1, 9, 0, 0, 0, 0]), 'The mode must be'],
    [
      'too many steps',
      seal([1, 0, 0, 255, 255, 255, 127, 0, 0]),
      'number of steps must be a whole number from 0 to 1000000',
    ],
    ['a header that stops', seal([1, 0]), 'ends too soon'],
    ['a square off the board', seal([1, 0, 0, 0, 0, 1, 255, 127, 0, 0]), 'layout.segments[0] must be'],
    ['an unknown kind', seal([1, 0, 0, 0, 0, 1, 0, 0, 1, 77, 5]), 'A kind must be'],
  ])('%s', async (_, code, message) => {
    await expect(verifyReplay(code)).rejects.toThrow(message);
  });

  test('moves that the rules forbid: past the end, or into the neck', async () => {
    const { setup } = decodeReplay(SAMPLE);
    const pastTheWall = { setup: { ...setup, mode: 'strict' }, moves: new Uint8Array(20).fill(1) };
    await expect(verifyReplay(forge(pastTheWall))).rejects.toThrow('The rules do not allow step 14');
    const position = { direction: 1, squares: [1, 0], actors: [] };
    const reversal = { setup: { ...setup, position }, moves: Uint8Array.of(3) };
    await expect(verifyReplay(forge(reversal))).rejects.toThrow('The rules do not allow step 1.');
  });

  test('any bytes under a right checksum either play or are called damaged', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.oneof(fc.nat(3), fc.nat(255)), { minLength: 5, maxLength: 30 }), async (bytes) => {
        const outcome = await verifyReplay(seal([1, ...bytes])).then(
          ({ status }) => status,
          ({ message }) => message,
        );
        expect(outcome).toMatch(/^(playing|lost|won|This replay code is damaged)/);
      }),
      { numRuns: 300 },
    ));
});

test('a run at the limit has a replay, and one past it plays on without one', async () => {
  const simulation = await createSimulation({ seed: 1, config: { mushroomInterval: 0 } });
  for (let count = 0; count < MAX_STEPS; count++) simulation.step();
  expect(await verifyReplay(simulation.replay())).toEqual(simulation.snapshot());
  simulation.step();
  expect(simulation.snapshot().tick).toBe(MAX_STEPS + 1);
  expect(simulation.replay).toThrow('a replay holds at most 1000000');
});

test('seeking back and forth gives the positions that were played', async () => {
  const run = await autopilotRun({ mode: 'arcade', seed: 4 }, 600);
  const [whole, half] = [run.code(), (await autopilotRun({ mode: 'arcade', seed: 4 }, 300)).code()];
  run.seek(300);
  expect(run.code()).toBe(half);
  run.seek(600);
  expect(run.code()).toBe(whole);
});
