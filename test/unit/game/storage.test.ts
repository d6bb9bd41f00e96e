import { createSimulation } from 'myriapod/simulation';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { exportScores, importScores } from '../../../game/storage/score-file.js';
import { readScores, storeRun } from '../../../game/storage/scores.js';
import { MemoryStorage } from './memory-storage.js';
import { autopilotRun } from './runs.js';

const playedAt = '2026-01-02T03:04:05.000Z';
const runOf = async (steps, options = {}) => ({
  code: (await autopilotRun({ seed: 1, ...options }, steps)).code(),
  playedAt,
});
const fileOf = (content) =>
  new Blob([typeof content === 'object' && !content.buffer ? JSON.stringify(content) : content]);
const scoresNow = async () => (await readScores()).scores;

beforeEach(() => vi.stubGlobal('localStorage', new MemoryStorage()));
afterEach(() => vi.restoreAllMocks());

describe('stored scores', () => {
  test('the first version of the format opens, and a score written into it counts for nothing', async () => {
    const code = 'AQABZAAAW7vOrNK_R-b137x70l-u';
    localStorage['myriapod:game:run:1-2'] = JSON.stringify({ version: 1, code, playedAt, score: 9999 });
    expect(await readScores()).toEqual({
      scores: [{ code, playedAt, mode: 'classic', speed: 'normal', score: 13, steps: 100 }],
    });
  });

  test('each mode and speed keeps its ten best, once each', async () => {
    for (let steps = 40; steps <= 480; steps += 40) storeRun(await runOf(steps));
    storeRun(await runOf(480));
    storeRun(await runOf(10, { mode: 'strict' }));
    storeRun(await runOf(20, { config: { speed: 5.5 } }));
    expect((await scoresNow()).map(({ steps }) => steps)).toEqual([
      480, 440, 400, 360, 320, 280, 240, 200, 160, 120, 20, 10,
    ]);
    expect(Object.keys(localStorage)).toHaveLength(12);
  });

  test('reading many runs lets other tasks run meanwhile', async () => {
    for (const steps of [10, 20, 30]) storeRun(await runOf(steps));
    await readScores();
    let [now, waited] = [performance.now(), false];
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
    setImmediate(() => (waited = true));
    await readScores();
    expect(waited).toBe(true);
  });

  test('a run that another tab stores during a read is not lost', async () => {
    const [first, second] = [await runOf(50), await runOf(90)];
    storeRun(first);
    const reading = readScores();
    storeRun(second);
    await reading;
    expect(await scoresNow()).toMatchObject([second, first]);
  });

  test('damaged and newer entries get a notice and stay as they are', async () => {
    const unread = {
      'myriapod:game:run:a': '{"version":1,"co',
      'myriapod:game:run:b': JSON.stringify({ version: 2, ...(await runOf(9)) }),
      'myriapod:game:run:c': JSON.stringify({ version: 1, code: 'AAAAAAAAAAAA', playedAt }),
      'myriapod:game:run:d': 'null',
    };
    Object.assign(localStorage, unread);
    storeRun(await runOf(50));
    const { scores, notice } = await readScores();
    expect(scores).toHaveLength(1);
    expect(notice).toContain('damaged or from a newer version: 4');
    expect({ ...localStorage }).toMatchObject(unread);
  });

  test('full storage is named as the cause', () => {
    vi.spyOn(MemoryStorage.prototype, 'setItem').mockImplementation(() => {
      throw new DOMException('', 'QuotaExceededError');
    });
    expect(() => storeRun({ code: '', playedAt })).toThrow('storage is full');
  });
});

describe('a file of scores', () => {
  const file = (runs) => ({ format: 'myriapod-scores', version: 1, runs });
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['as it was exported', (text) => text],
    ['with a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', (text) => utf16(`\ufeff${text}`)],
    ['as big-endian UTF-16', (text) => utf16(`\ufeff${text}`).swap16()],
    ['as UTF-16 with no mark', utf16],
  ])('imports %s', async (_, save) => {
    const runs = [await runOf(90), await runOf(50)];
    expect(await importScores(fileOf(save(exportScores(runs))))).toBe("Added 2 of the file's 2 runs.");
    expect(await scoresNow()).toMatchObject(runs);
  });

  test('adds to what is stored, and reports the runs that it cannot use', async () => {
    const [old, fresh] = [await runOf(50), await runOf(90)];
    const easy = { code: (await createSimulation({ config: { mushroomInterval: 1 } })).replay(), playedAt };
    storeRun(old);
    expect(await importScores(fileOf(file([old, easy, null, { ...fresh, playedAt: '01/02/2026' }, fresh])))).toBe(
      "Added 1 of the file's 5 runs. 3 could not be used. Run 2: It was played with a set-up of its own.",
    );
    expect(await scoresNow()).toMatchObject([fresh, old]);
  });

  test.each([
    ['{"format"', 'not valid JSON'],
    ['null', 'not an export of Myriapod scores'],
    [{ ...file([]), version: 2 }, 'needs a newer version'],
    [{ ...file([]), version: '1' }, 'version must be the number 1, not "1"'],
    [file({}), 'runs must be a list'],
    [file(Array(201).fill({})), 'the limit is 200'],
    [new Uint8Array(5_000_001), 'the limit is 5 MB'],
  ])('that is bad in way %# is refused with its cause', async (content, message) => {
    await expect(importScores(fileOf(content))).rejects.toThrow(message);
  });
});
