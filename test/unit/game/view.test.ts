import { describe, expect, test, vi } from 'vitest';
import { stepsInFrame } from '../../../game/screens/pace.js';
import { createAutopilot } from '../../../game/simulation/autopilot.js';
import { startRun } from '../../../game/simulation/run.js';
import { takeSnapshot } from '../../../game/simulation/snapshot.js';
import { ACTOR_LOOKS } from '../../../game/view/art/actors.js';
import { LIVING } from '../../../game/view/art/centipede.js';
import { createCentipedeView } from '../../../game/view/centipede.js';
import { createScene } from '../../../game/view/scene.js';

describe('pace', () => {
  test.each([30, 60, 144])('a %i Hz screen gives the same speed', (hertz) => {
    for (const rate of [5.5, 8, 16.8, 60]) expect(stepsInFrame(1 / hertz, rate) * hertz).toBeCloseTo(rate);
  });

  test('a long frame is worth one step', () => {
    for (const rate of [5.5, 8, 16.8]) expect(stepsInFrame(3, rate)).toBe(1);
  });
});

test('every kind of actor has a sprite', async () => {
  const { kinds } = await startRun({});
  expect(Object.keys(ACTOR_LOOKS)).toEqual(kinds.map(({ name }) => name));
});

describe('the scene', () => {
  vi.stubGlobal('matchMedia', () => ({ matches: false }));
  const kindOf = (art) => Object.keys(ACTOR_LOOKS).find((kind) => ACTOR_LOOKS[kind].frames.includes(art));

  function actorsAtRest(scene) {
    const drawn = [];
    const draw = (art, x, y) => kindOf(art) && drawn.push(`${kindOf(art)} ${Math.round(x)},${Math.round(y)}`);
    scene.advance(2);
    scene.draw({ draw, shake() {} }, 1);
    return drawn.sort();
  }

  test('shows just the actors of the rules as they come, move and go, and after a jump back', async () => {
    const run = await startRun({ mode: 'arcade', seed: 2 });
    const [scene, pilot, happenings] = [createScene(run), createAutopilot(run), new Set()];
    const expected = () => takeSnapshot(run).actors.map(({ kind, x, y }) => `${kind} ${x},${y}`);
    scene.reset(false);
    for (let step = 1; step < 2500 && run.rules.status() === 0; step++) {
      if (step % 13) run.rules.turn(pilot());
      run.rules.step();
      happenings.add(scene.stepped(0.05));
      if (step === 300) {
        run.seek(100);
        scene.reset(true);
      }
      expect(actorsAtRest(scene)).toEqual(expected().sort());
    }
    expect([...happenings]).toEqual(expect.arrayContaining(['eat', 'grow', 'sever']));
    expect(scene.isBusy()).toBe(false);
  });

  test('poison that finds no tail to take is not celebrated as a gift', async () => {
    const layout = { direction: 'right', segments: [{ x: 1, y: 1 }], actors: [{ kind: 'poison', x: 2, y: 1 }] };
    const run = await startRun({ mode: 'arcade', layout });
    const scene = createScene(run);
    scene.reset(false);
    run.rules.step();
    expect(scene.stepped(0)).toBeUndefined();
  });
});

describe('the centipede', () => {
  const MOOD = { time: 0, sinceMeal: 99, gaze: 0, appetite: 0 };

  async function stage(squares) {
    const layout = { direction: 'right', segments: squares.map(([x, y]) => ({ x, y })) };
    const run = await startRun({ layout, config: { mushroomInterval: 0 } });
    const view = createCentipedeView(run, LIVING, 1);
    function partsAt(progress, arts) {
      const parts = [];
      view({ draw: (art, x, y, angle) => arts.includes(art) && parts.push({ x, y, angle }) }, progress, false, MOOD);
      return parts;
    }
    return { run, partsAt };
  }

  test('glides round corners with no jump, within a step or between steps', async () => {
    const { run, partsAt } = await stage([5, 4, 3, 2].map((x) => [x, 5]));
    const arts = [LIVING.head, ...LIVING.plates.flat()];
    let before = partsAt(1, arts);
    let longest = 0;
    let slanted = 0;
    for (const direction of [0, 1, 2, 2, 3, 3]) {
      run.rules.turn(direction);
      run.rules.step();
      for (let tenths = 0; tenths <= 10; tenths++) {
        const after = partsAt(tenths / 10, arts);
        longest = Math.max(longest, ...after.map(({ x, y }, at) => Math.hypot(x - before[at].x, y - before[at].y)));
        slanted += after.filter(({ angle }) => Math.abs(Math.sin(angle * 2)) > 0.9).length;
        before = after;
      }
    }
    expect(longest).toBeCloseTo(0.1);
    expect(slanted).toBeGreaterThan(20);
  });

  test('shows on both sides while it crosses the edge', async () => {
    const { run, partsAt } = await stage([[24, 5]]);
    run.rules.step();
    expect(partsAt(0.5, [LIVING.head]).map(({ x }) => x)).toEqual([-0.5, 24.5]);
  });
});
