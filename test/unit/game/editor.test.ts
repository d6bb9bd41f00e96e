import { beforeEach, expect, test, vi } from 'vitest';
import { blankDraft, paint } from '../../../game/editor/draft.js';
import { levelCode } from '../../../game/editor/level-code.js';
import { createWorkbench } from '../../../game/editor/workbench.js';
import { drawLevel } from './level-text.js';
import { MemoryStorage } from './memory-storage.js';
import { autopilotRun } from './runs.js';

beforeEach(() => vi.stubGlobal('localStorage', new MemoryStorage()));

/** The first row, after painting each tool on the square of its place in the text. A space paints nothing. */
const painted = (tools, from = blankDraft()) =>
  [...tools].reduce((draft, tool, square) => (tool === ' ' ? draft : paint(draft, square, tool)), from);
const topOf = ({ board }) => board.slice(0, 8);

test('the start moves, and is not painted over', () => {
  const draft = painted('##', painted('@@'));
  expect([topOf(draft), draft.board.split('@').length - 1]).toEqual(['#@......', 1]);
});

test('portals are put down in pairs, and a lone one gets the next as its twin', () => {
  expect(topOf(painted('aaaaa'))).toBe('aabbc...');
  expect(topOf(painted('.    a', painted('aaaa')))).toBe('.abb.a..');
  expect(() => painted('aaaaaaa')).toThrow('at most 3 pairs of portals');
});

test('a fifth rival is refused, but one of four can be changed', () => {
  expect(() => painted('MGHCM')).toThrow('at most 4 rivals');
  expect(topOf(painted('H', painted('MMMM')))).toBe('HMMM....');
});

test('a stroke is undone and redone whole, and the draft is there at the next visit', () => {
  const [bench, stroke] = [createWorkbench(() => {}), {}];
  for (const square of [0, 1, 2]) bench.change(paint(bench.draft(), square, '#'), stroke);
  bench.change(paint(bench.draft(), 3, 'X'));
  const after = (act) => act() ?? topOf(bench.draft());
  expect([bench.undo, bench.undo, bench.undo, bench.redo].map(after)).toEqual([
    '###.....',
    '........',
    '........',
    '###.....',
  ]);
  expect(topOf(createWorkbench(() => {}).draft())).toBe('###.....');
});

test('a clear is lost with a change, and comes back with undo', async () => {
  const bench = createWorkbench(() => {});
  await bench.addClear((await autopilotRun({ level: bench.code() }, 900)).code());
  bench.change({ name: 'Renamed' });
  expect(bench.isCleared()).toBe(true);
  bench.change(paint(bench.draft(), 0, '#'));
  expect(bench.isCleared()).toBe(false);
  bench.undo();
  expect(bench.isCleared()).toBe(true);
});

test('a remix keeps its changes over a reload, and the draft that it replaced can still be had by undo', () => {
  const shared = levelCode(drawLevel('@ * X'));
  const first = createWorkbench(() => {});
  first.change(painted('##'));
  first.remix(shared);
  first.change(paint(first.draft(), 3, 'S'));
  const second = createWorkbench(() => {});
  second.remix(shared);
  expect(topOf(second.draft())).toBe('@*XS....');
  second.undo();
  expect(topOf(second.draft())).toBe('##......');
  const third = createWorkbench(() => {});
  third.undo();
  expect(topOf(third.draft())).toBe('@*XS....');
});

test('a damaged draft is set aside, and full storage is reported', () => {
  localStorage['myriapod:game:draft:1:current'] = '{"name":"torn';
  const told = vi.fn();
  const bench = createWorkbench(told);
  bench.change(painted('#'));
  expect(Object.values(localStorage)).toContain('{"name":"torn');
  localStorage.setItem = () => {
    throw new DOMException('Full', 'QuotaExceededError');
  };
  bench.change(painted('##'));
  expect(told).toHaveBeenLastCalledWith("This browser's storage is full, so this level is kept only in its link.");
});
