import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { dayToOpen } from '../../../game/pages/daily-date.js';
import { readDailyBest, readStreak, storeDailyRun } from '../../../game/storage/daily-runs.js';
import { isOpen, levelToPlay, readStars, storeStars } from '../../../game/storage/progress.js';
import { exportScores, importScores } from '../../../game/storage/score-file.js';
import { readScores, storeRun } from '../../../game/storage/scores.js';
import { MemoryStorage } from './memory-storage.js';
import { autopilotRun } from './runs.js';

beforeEach(() => {
  vi.stubGlobal('localStorage', new MemoryStorage());
  vi.stubGlobal('sessionStorage', new MemoryStorage());
  vi.setSystemTime('2026-03-02T23:59:00Z');
});
afterEach(() => vi.useRealTimers());

const dailyRun = (day, steps) => autopilotRun({ mode: 'arcade', seed: Number(day.replaceAll('-', '')) }, steps);
const playDaily = async (day, steps, onTime = true) =>
  storeDailyRun(day, { code: (await dailyRun(day, steps)).code(), onTime });

test('a level keeps its most stars, and opens the next', () => {
  for (const [level, stars] of [
    [1, 3],
    [1, 1],
    [2, 2],
  ])
    storeStars(level, stars);
  expect(readStars().slice(0, 3)).toEqual([3, 2, 0]);
  expect([levelToPlay(readStars()), isOpen(readStars(), 3), isOpen(readStars(), 4)]).toEqual([3, true, false]);
  expect(localStorage['myriapod:game:quest:1:1']).toBe('{"stars":3}');
});

describe('the daily run', () => {
  test('has a best of its own for each day', async () => {
    for (const steps of [50, 200, 20]) await playDaily('2026-03-01', steps);
    const { scores } = await readScores();
    expect(await readDailyBest('2026-03-01', scores)).toBe((await dailyRun('2026-03-01', 200)).rules.score());
    expect(await readDailyBest('2026-03-02', scores)).toBe(0);
  });

  test('counts a run of its day that is only among the best runs', async () => {
    const run = await dailyRun('2026-03-01', 100);
    storeRun({ code: run.code(), playedAt: '2026-03-01T10:00:00Z' });
    expect(await readDailyBest('2026-03-01', (await readScores()).scores)).toBe(run.rules.score());
  });

  test('has a streak that crosses months, waits for today, and is not mended by playing a day late', async () => {
    for (const day of ['2026-02-26', '2026-02-28', '2026-03-01']) await playDaily(day, 5);
    await playDaily('2026-02-27', 5, false);
    expect(readStreak()).toBe(2);
    await playDaily('2026-03-02', 5);
    expect(readStreak()).toBe(3);
    vi.setSystemTime('2026-03-04T00:00:00Z');
    expect(readStreak()).toBe(0);
  });

  test('that was left unfinished is opened again on a later day, until it is done', () => {
    sessionStorage.setItem(`myriapod:game:left:1:daily/${dayToOpen()}`, 'code');
    vi.setSystemTime('2026-03-05T00:01:00Z');
    expect(dayToOpen()).toBe('2026-03-02');
    sessionStorage.removeItem('myriapod:game:left:1:daily/2026-03-02');
    expect(dayToOpen()).toBe('2026-03-05');
  });
});

test('an export carries the stars and the streak to another browser', async () => {
  storeStars(1, 2);
  await playDaily('2026-03-02', 60);
  const file = new Blob([exportScores([])]);
  vi.stubGlobal('localStorage', new MemoryStorage());
  expect(await importScores(file)).toContain('Levels with more stars: 1. Daily runs read: 1.');
  expect([readStars()[0], readStreak()]).toEqual([2, 1]);
});

test.each([
  [{ stars: [4] }, "This file's stars must be a list of whole numbers from 0 to 3."],
  [{ daily: 'x' }, "This file's daily runs must be a list"],
])('a file with %j is refused', async (content, message) => {
  const file = new Blob([JSON.stringify({ format: 'myriapod-scores', version: 1, runs: [], ...content })]);
  await expect(importScores(file)).rejects.toThrow(message);
});
