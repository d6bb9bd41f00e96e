import fc from 'fast-check';
import { createSimulation, verifyReplay } from 'myriapod/simulation';
import { describe, expect, test } from 'vitest';
import { isClearOf, levelCode } from '../../../game/editor/level-code.js';
import { SIGNS, signsOf } from '../../../game/levels/level.js';
import { QUEST } from '../../../game/levels/quest.js';
import { seal, unseal } from '../../../game/simulation/envelope.js';
import { mendCode } from '../../../game/simulation/mend-code.js';
import { decodeReplay } from '../../../game/simulation/replay-code.js';
import golden from './golden-replays.json';
import { drawLevel } from './level-text.js';
import { autopilotRun } from './runs.js';

const SIMPLE = drawLevel('@ . *', { quota: 3 });
const open = (level) => createSimulation({ level });

test('any board and name come out of a code as they went in', () => {
  const board = fc.array(fc.constantFrom(...SIGNS), { minLength: 375, maxLength: 375 }).map((signs) => signs.join(''));
  const level = fc.record({
    board,
    name: fc.string({ unit: 'binary', maxLength: 30 }),
    quota: fc.nat(99),
    par: fc.nat(2000),
  });
  fc.assert(
    fc.property(level, (drawn) => {
      expect(decodeReplay(levelCode(drawn), 'level').setup.level).toEqual({ ...drawn });
    }),
    { numRuns: 30 },
  );
});

test('each level of the quest, drawn again and cleared, is a link of under 500 characters', async () => {
  for (const drawn of QUEST) {
    const level = { ...drawn, board: signsOf(drawn).join('') };
    const clear = (await autopilotRun({ level: levelCode(level) }, 5000)).code();
    const code = levelCode({ ...level, name: 'A new name' }, clear);
    expect(await verifyReplay(code)).toMatchObject({ status: 'won' });
    expect(`https://myriapod.example.org/game/level/${code}`.length).toBeLessThan(500);
  }
});

test('a clear goes with the link only while the board and the quota are those that it was played on', async () => {
  const clear = (await autopilotRun({ level: levelCode(SIMPLE) }, 500)).code();
  expect(isClearOf(SIMPLE, clear)).toBe(true);
  for (const changed of [{ ...SIMPLE, quota: 4 }, drawLevel('@ * .', { quota: 3 })]) {
    expect(decodeReplay(levelCode(changed, clear)).steps).toBe(0);
  }
});

describe('a level is refused with its cause', () => {
  test.each([
    ['. . *', 'It needs one start, and has none.'],
    ['@ @ *', 'It needs one start, and has 2.'],
    ['@ . .', 'It has nothing to eat.'],
    ['@ * a', 'The portal at column 3, row 1 needs one twin, and has 0.'],
    ['@ M M M M M', 'It has 5 rivals, and the limit is 4.'],
    ['@ . # .\n. # * #\n. . # .', 'No way leads from the start to a mushroom or a rival.'],
    ['@ . X .\n. X * X\n. . X .', 'No way leads from the start to a mushroom or a rival.'],
    ['# # # # #\n# @ . * #\n# # # # #', 'The start at column 2, row 2 is shut in, with no room to turn round.'],
    ['@ . # .\n. . * #\n. . # .', 'Every mushroom within reach is in a dead end'],
  ])('if it is impossible: %j', async (drawing, cause) => {
    const code = levelCode(drawLevel(drawing));
    await expect(open(code)).rejects.toThrow(`This level cannot be played. ${cause}`);
    await expect(verifyReplay(code)).rejects.toThrow(`This level cannot be played. ${cause}`);
  });

  const code = levelCode(SIMPLE);
  test.each([
    ['cut short', code.slice(0, -5), 'This level code is damaged. Its checksum does not match.'],
    ['oversized', 'A'.repeat(12_001), 'This level code is too long: 12001 characters, and the limit is 12000.'],
    [
      'newer',
      seal([3, ...unseal(code).slice(1)]),
      'This level needs a newer version of the game (rules 3; this is 2).',
    ],
    ['that of a run', golden[0].code, 'This is the code of a run in classic mode, and holds no level.'],
    ['out of range', levelCode({ ...SIMPLE, quota: 0 }), 'The quota must be a whole number from 1 to 99, not 0.'],
  ])('if its code is %s', async (_, bad, message) => {
    await expect(open(bad)).rejects.toThrow(message);
  });

  test('or plays, whatever byte of it is changed under a right checksum', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(unseal(code).length - 1), fc.nat(255), async (index, byte) => {
        const outcome = await verifyReplay(seal(unseal(code).with(index, byte))).then(
          ({ status }) => status,
          ({ message }) => message,
        );
        expect(outcome).toMatch(/^(playing|lost|won|This replay code is damaged|This level cannot|This replay needs)/);
      }),
      { numRuns: 200 },
    ));
});

test('any level that is accepted can be played to its end', () => {
  const sign = fc.oneof(
    { weight: 3, arbitrary: fc.constant('.') },
    { weight: 2, arbitrary: fc.constantFrom(...'##*X!S+') },
  );
  const signs = fc.array(sign, { minLength: 375, maxLength: 375 });
  const places = fc.uniqueArray(fc.nat(374), { minLength: 9, maxLength: 9 });
  const property = fc.asyncProperty(signs, places, async (board, squares) => {
    for (const [index, square] of squares.entries()) board[square] = '@aabbMGHC'[index];
    const code = levelCode({ name: '', quota: 40, par: 30, board: board.join('') });
    const run = await autopilotRun({ level: code }, 400).catch((error) => error);
    if (run instanceof Error) expect(run.message).toContain('This level cannot be played');
    else expect((await verifyReplay(run.code())).status).not.toBe('playing');
  });
  return fc.assert(property, { numRuns: 40 });
});

describe('what chat and mail do to a code', () => {
  const codes = Array.from({ length: 400 }, (_, par) => levelCode({ ...SIMPLE, name: `ÿ${par}`, par: par + 1 }));

  test.each([
    ['a full stop', (code) => `${code}.`],
    ['a bracket and a comma', (code) => `${code}),`],
    ['a sentence with no space before it', (code) => `${code}.See you`],
    ['a word after it', (code) => `${code} lol`],
    ['an ellipsis, a quote or an emoji', (code) => `${code}…”🐛`],
    ['the end of italics', (code) => `${code}_`],
    ['a lost last dash or underscore', (code) => code.replace(/[-_]{1,2}$/, '')],
    ['a wrapped and quoted line', (code) => `${code.slice(0, 40)}\r\n> ${code.slice(40)}>`],
    ['invisible breaks', (code) => `${code.slice(0, 9)}\u200b${code.slice(9, 30)}\u00ad${code.slice(30)}`],
    ['escaped underscores', (code) => code.replaceAll('_', '/_')],
    ['long dashes', (code) => code.replaceAll('--', '—').replaceAll('-', '‑')],
  ])('is undone: %s', (_, harm) => {
    expect(codes.some((code) => harm(code) !== code)).toBe(true);
    expect(codes.map((code) => mendCode(harm(code)))).toEqual(codes);
  });

  test('is not mistaken for the loss of a letter', () => {
    for (const code of codes.slice(0, 50)) {
      expect(() => decodeReplay(mendCode(`${code.slice(0, 20)}${code.slice(21)}.`))).toThrow('damaged');
    }
  });
});
