import { describe, expect, test } from 'vitest';
import { board } from './board-text.js';
import { startLevel } from './level-text.js';

const countOf = ({ actors }, kind) => actors.filter((actor) => actor.kind === kind).length;

describe('eating', () => {
  test('a centipede unfolds to three segments, and each mushroom adds one and comes back elsewhere', async () => {
    const game = await startLevel('@ . . * . . .');
    const after = game.play('.....');
    expect(game.draw()).toBe('. . o o o > .');
    expect([after.count, countOf(after, 'mushroom')]).toEqual([1, 1]);
  });

  test('quick meals multiply the points, up to five times', async () => {
    const game = await startLevel('@ * * * * * * *');
    expect([...'.......'].map((move) => game.play(move).score)).toEqual([10, 30, 60, 100, 150, 200, 250]);
  });

  test.each([
    [12, 30],
    [13, 20],
  ])('a second meal %i steps after the first makes %i points', async (gap, score) => {
    const game = await startLevel(`@ * ${'. '.repeat(gap - 1)}*`);
    expect(game.play('.'.repeat(gap + 1)).score).toBe(score);
  });

  test('food comes back only where the player can get to it and away again', async () => {
    for (let seed = 0; seed < 30; seed++) {
      const drawing = `
        # # # # # # # # # #
        # @ * . # . # . . #
        # . . . . . # . . #
        # # # # # # # # # #`;
      const game = await startLevel(drawing, { seed, filler: '#' });
      const [mushroom] = game.play('r').actors.filter(({ kind }) => kind === 'mushroom');
      expect(mushroom.x).toBeLessThan(4);
    }
  });
});

describe('a level', () => {
  test('ends at its quota, with a bonus for pace', async () => {
    const [quick, slow] = [
      await startLevel('@ . *', { quota: 1, par: 10 }),
      await startLevel('@ . *', { quota: 1, par: 10 }),
    ];
    expect(quick.play('rr')).toMatchObject({ status: 'won', score: 10 + 3 * 18 });
    expect(slow.play('drru')).toMatchObject({ status: 'won', score: 10 + 3 * 16 });
  });

  test('has walls that stop the head and cost a life, after which it is set up again with its count kept', async () => {
    const game = await startLevel('@ * . . #');
    expect(game.play('r...')).toMatchObject({ lives: 2, count: 1, status: 'playing' });
    expect(game.draw()).toBe('o o o > #');
    expect(game.play('.')).toMatchObject({ lives: 2, count: 1, segments: [{ x: 0, y: 0 }] });
    expect(game.play('r....r...')).toMatchObject({ lives: 0, status: 'lost' });
  });

  test('costs a life each time that four times its par has passed', async () => {
    const game = await startLevel('@ . .\n. . *', { par: 2 });
    expect([game.play('.......').lives, game.play('.').lives]).toEqual([3, 2]);
  });

  test('has portals, which pass the head on to their twin and which no segment stands on', async () => {
    const game = await startLevel(`
      @ . a . . .
      . . . . . *
      . . . a . .`);
    game.play('rr');
    expect(game.draw()).toBe(
      board(`
        o o a . . .
        . . . . . *
        . . . a > .`),
    );
  });
});

describe('a bite', () => {
  const CROSSING = `
    . . . . . . M #
    . . . . . . . .
    . . . . . . . .
    @ . . . . . . .
    . . . . . . . .
    . . . . . . . .
    . . . . . . . .`;

  test('destroys the segment, turns those behind it into bombs, and counts them all', async () => {
    const game = await startLevel(CROSSING);
    expect(game.play('......')).toMatchObject({ count: 4, score: 40, lives: 3 });
    expect(game.draw()).toBe(
      board(`
        . . . . . . X #
        . . . . . . X .
        . . . . . . X .
        . . . . o o > .
        . . . . . . m .
        . . . . . . m .
        . . . . . . M .`),
    );
  });

  test('is a weapon: a rival that runs into the bombs falls apart into mushrooms, and comes back later', async () => {
    const game = await startLevel(CROSSING);
    const after = game.play('.'.repeat(15));
    expect(after).toMatchObject({ rivals: [], score: 240 });
    expect(countOf(after, 'mushroom')).toBeGreaterThan(2);
    expect([game.play(`u${'.'.repeat(48)}`).rivals.length, game.play('.').rivals.length]).toEqual([0, 1]);
  });

  test('is a risk: the bombs cost the biter a life too', async () => {
    const game = await startLevel(CROSSING);
    expect(game.play('......u').lives).toBe(2);
  });

  test('of its own body sets the count back by half of what is lost, and the bombs go after 90 steps', async () => {
    const game = await startLevel('@ * * * * * * .\n. . . . . . . .');
    expect(game.play('.......dl').count).toBe(6);
    const after = game.play('u');
    expect([after.segments.length, countOf(after, 'bomb'), after.count]).toEqual([4, 4, 4]);
    expect(countOf(game.play('.'.repeat(89)), 'bomb')).toBe(4);
    expect(countOf(game.play('.'), 'bomb')).toBe(0);
  });
});

describe('a rival', () => {
  test('that marches goes straight past food', async () => {
    const game = await startLevel('M . . . . .\n. . * . . .\n. . . . . .\n@ . . . . .');
    game.play('d....');
    expect(game.draw()).toBe('m m m m m M\n. . * . . .\n. . . . . .\n. . . . . .');
  });

  test('that grazes finds its way to food, through a portal if need be', async () => {
    const drawing = `
      # # # # # # # # # # #
      # . . . . # . . . . #
      # G . . . # . . . . #
      # . . a . # . a . * #
      # . . . . # . . . . #
      # # # # # # # # # # #
      @ . . . . . . . . . .
      . . . . . . . . . . .
      . . . . . . . . . . *`;
    for (let seed = 0; seed < 10; seed++) {
      const game = await startLevel(drawing, { seed });
      expect(game.play('.'.repeat(40)).rivals[0].count).toBeGreaterThan(0);
    }
  });

  test('that hunts rests at first, and then bites a player who goes round in circles', async () => {
    for (let seed = 0; seed < 10; seed++) {
      const game = await startLevel(`@ * * * * *${'\n.'.repeat(8)}\nH`, { seed });
      const lengths = [...'rrrrrddddllllluuuu'.repeat(10)].map((move) => game.play(move).segments.length);
      const firstBite = lengths.findIndex((length, step) => length < lengths[step - 1]);
      expect(firstBite).toBeGreaterThanOrEqual(48);
    }
  });

  test('would sooner crash than meet the player head on', async () => {
    const drawing = `
      # # # # # # # # # # #
      . . @ . . . M # # # #
      . . # # # # # # # # #`;
    const game = await startLevel(drawing, { filler: '#' });
    expect(game.play('rr')).toMatchObject({ lives: 3, rivals: [] });
  });
});
