import { createSimulation } from 'myriapod/simulation';
import { describe, expect, test } from 'vitest';
import { board, start } from './board-text.js';

describe('moving', () => {
  test('a game starts as a lone head in the middle of 25 by 15, with eight mushrooms', async () => {
    const { actors, ...rest } = (await createSimulation({ seed: 7 })).snapshot();
    expect(rest).toEqual({ tick: 0, score: 0, status: 'playing', segments: [{ x: 12, y: 7, direction: 'right' }] });
    expect(actors.map(({ kind }) => kind)).toEqual(Array(8).fill('mushroom'));
  });

  test('each segment takes the square and the direction of the one before it', async () => {
    const game = await start(`
      . . . .
      . . . .
      2 1 > .`);
    expect(game.play(1, 'up').segments).toEqual([
      { x: 2, y: 1, direction: 'up' },
      { x: 2, y: 2, direction: 'right' },
      { x: 1, y: 2, direction: 'right' },
    ]);
    expect(game.play(1).segments.map(({ direction }) => direction)).toEqual(['up', 'up', 'right']);
  });

  test.each([
    ['up', 1, 2],
    ['down', 1, 0],
    ['left', 2, 1],
    ['right', 0, 1],
  ])('the %s edge wraps in classic and arcade, and ends a strict game', async (direction, x, y) => {
    const text = '. . .\n. > .\n. . .';
    for (const mode of ['classic', 'arcade']) {
      expect((await start(text, { mode })).play(2, direction).segments).toEqual([{ x, y, direction }]);
    }
    const strict = await start(text, { mode: 'strict' });
    const { segments } = strict.play(1, direction);
    expect(strict.play(1)).toMatchObject({ status: 'lost', tick: 2, segments });
  });
});

describe('turning', () => {
  const OPEN = '. . . . .\n. . . . .\n. 1 > . .\n. . . . .\n. . . . .';
  const headings = (game, steps) => Array.from({ length: steps }, () => game.play(1).segments[0].direction);

  test.each([
    ['two turns in one step both happen, in order', ['up', 'left'], ['up', 'left', 'left']],
    ['a fourth queued turn is dropped', ['up', 'left', 'down', 'right'], ['up', 'left', 'down', 'down']],
    ['repeats take no place in the queue', ['right', 'up', 'up', 'up', 'left'], ['up', 'left']],
    ['a reversal is dropped', ['left', 'up'], ['up', 'up']],
    ['a reversal of a queued turn is dropped', ['up', 'down', 'left'], ['up', 'left']],
  ])('%s', async (_, turns, expected) => {
    const game = await start(OPEN);
    game.play(0, ...turns);
    expect(headings(game, expected.length)).toEqual(expected);
  });

  test('a lone head can reverse', async () => {
    expect((await start('. > .')).play(1, 'left').segments).toEqual([{ x: 0, y: 0, direction: 'left' }]);
  });

  test('a reversal that was queued by a lone head is dropped once it has a neck', async () => {
    const game = await start('. . .\n. * .\n. > .', { mushroomsPerSegment: 1 });
    game.play(2, 'up', 'down', 'left');
    expect(game.draw()).toBe(board('. . .\n< 1 .\n. . .'));
  });

  test('a queued turn does not show until its step', async () => {
    const game = await start(OPEN);
    expect(game.play(0)).toEqual(game.play(0, 'up'));
  });
});

describe('mushrooms', () => {
  test('one appears every sixteenth step', async () => {
    const game = await createSimulation({ seed: 3, layout: { direction: 'right', segments: [{ x: 0, y: 0 }] } });
    const ticks = [];
    for (let tick = 1; tick <= 50; tick++) {
      game.step();
      const { actors, score } = game.snapshot();
      if (actors.length + score > ticks.length) ticks.push(tick);
    }
    expect(ticks).toEqual([16, 32, 48]);
  });

  test('an interval of 0 turns them off', async () => {
    expect((await start('> . .\n. . .')).play(100).actors).toEqual([]);
  });

  test('with no free square, none appears', async () => {
    const game = await start('> * *\n* * *', { mushroomInterval: 1, mushroomsPerSegment: 1 });
    game.play(1);
    expect(game.draw()).toBe(board('1 > *\n* * *'));
    const crowded = await createSimulation({ config: { width: 64, height: 64, initialMushrooms: 1e9 } });
    expect(crowded.snapshot().actors).toHaveLength(3);
  });

  test('every free square is about as likely as any other', async () => {
    const counts = {};
    for (let seed = 0; seed < 600; seed++) {
      const { x } = (await start('> . X X X . X .', { seed, mushroomInterval: 1 })).play(1).actors.at(-1);
      counts[x] = (counts[x] ?? 0) + 1;
    }
    expect(Object.keys(counts)).toEqual(['0', '5', '7']);
    for (const count of Object.values(counts)) expect(Math.abs(count - 200)).toBeLessThan(40);
  });

  test('players of one seed get them in the same places, however they steer', async () => {
    const options = { seed: 6, config: { initialMushrooms: 0 } };
    const [across, down] = [await createSimulation(options), await createSimulation(options)];
    down.turn('down');
    for (let tick = 0; tick < 48; tick++) for (const game of [across, down]) game.step();
    expect(down.snapshot().actors).toHaveLength(3);
    expect(down.snapshot().actors).toEqual(across.snapshot().actors);
  });

  test('every second one adds a segment in that same step, where the tail just was', async () => {
    const game = await start('1 > * * * .');
    expect(game.play(1).score).toBe(1);
    expect(game.draw()).toBe('. 1 > * * .');
    expect(game.play(1).score).toBe(2);
    expect(game.draw()).toBe('. 2 1 > * .');
    expect(game.play(1).score).toBe(3);
    expect(game.draw()).toBe('. . 2 1 > .');
  });
});

describe('meeting itself', () => {
  test('the segment that is hit is destroyed, and those behind it become bombs where they stand', async () => {
    const game = await start(`
      6 5 4 3 2
      . . . < 1
      . . . . .`);
    expect(game.play(1, 'up').status).toBe('playing');
    expect(game.draw()).toBe(
      board(`
      . X X ^ 3
      . . . 1 2
      . . . . .`),
    );
  });

  test('the square that the tail leaves in the same step is free', async () => {
    for (const mode of ['classic', 'strict']) {
      const game = await start('3 2 .\n< 1 .', { mode });
      expect(game.play(1, 'up').status).toBe('playing');
      expect(game.draw()).toBe(board('^ 3 .\n1 2 .'));
    }
  });

  test('hitting the last segment leaves no bomb', async () => {
    const game = await start('4 3 2\n. < 1');
    game.play(1, 'up');
    expect(game.draw()).toBe(board('. ^ 3\n. 1 2'));
  });

  test('it can meet itself across the edge', async () => {
    const game = await start('5 4 . 6\n2 3 . 7\n1 . . .\nv . . .');
    game.play(1);
    expect(game.draw()).toBe(board('v 5 . X\n3 4 . .\n2 . . .\n1 . . .'));
  });

  test('a strict game ends, with the body as it was', async () => {
    const game = await start('4 3 2\n. < 1', { mode: 'strict' });
    expect(game.play(1, 'up').status).toBe('lost');
    expect(game.draw()).toBe(board('4 3 2\n. < 1'));
  });
});

describe('the end', () => {
  test('a bomb ends the game at once, and later steps change nothing', async () => {
    const game = await start('> X . .', { mushroomInterval: 1 });
    const last = game.play(1);
    expect(last).toMatchObject({ status: 'lost', tick: 1, actors: [] });
    expect(game.play(5, 'left')).toEqual(last);
  });

  test('covering every square that no bomb holds wins', async () => {
    const game = await start('1 > *\nX X *', { mushroomsPerSegment: 1 });
    expect(game.play(1).status).toBe('playing');
    const last = game.play(1, 'down');
    expect(last).toMatchObject({ status: 'won', score: 2 });
    expect(game.play(1)).toEqual(last);
  });

  test('a layout that covers the board has already won', async () => {
    expect((await start('1 >\n2 3')).snapshot().status).toBe('won');
  });
});

describe('arcade', () => {
  const arcade = (text) => start(text, { mode: 'arcade' });

  test('poison turns the last three segments into bombs, and never takes the head', async () => {
    const [long, short] = [await arcade('4 3 2 1 > ! .'), await arcade('1 > ! .')];
    expect(long.play(1)).toMatchObject({ status: 'playing', score: 0 });
    expect(long.draw()).toBe('. X X X 1 > .');
    short.play(1);
    expect(short.draw()).toBe('. X > .');
  });

  test('a charm defuses every bomb into a mushroom', async () => {
    const game = await arcade('> + X\nX . !');
    game.play(1);
    expect(game.draw()).toBe(board('. > *\n* . !'));
  });

  test('a spider ends the game of a centipede that runs into it', async () => {
    expect((await arcade('> # .')).play(1).status).toBe('lost');
  });

  test('a spider moves diagonally and eats mushrooms, but keeps away from the head and leaves in time', async () => {
    const rows = [
      '> . . . . . .',
      ...Array(4).fill('* * * * * * *'),
      '* * * # * * *',
      ...Array(4).fill('* * * * * * *'),
    ];
    const game = await arcade(rows.join('\n'));
    const spiderIn = ({ actors }) => actors.find(({ kind }) => kind === 'spider');
    let moves = 0;
    for (let before = spiderIn(game.snapshot()), tick = 1; tick < 240; tick++) {
      const snapshot = game.play(1);
      const after = spiderIn(snapshot);
      if (after.x === before.x) continue;
      const across = Math.abs(after.x - snapshot.segments[0].x);
      expect([Math.abs(after.x - before.x), Math.abs(after.y - before.y)]).toEqual([1, 1]);
      expect(Math.min(across, 7 - across) + Math.min(after.y, 10 - after.y)).toBeGreaterThan(3);
      [before, moves] = [after, moves + 1];
    }
    expect(moves).toBeGreaterThan(10);
    expect(spiderIn(game.play(1))).toBeUndefined();
    expect(game.snapshot().actors.length).toBeLessThan(55);
  });
});
