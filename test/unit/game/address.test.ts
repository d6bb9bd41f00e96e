import { expect, test } from 'vitest';
import { dailySeed, parseLevel, parseMode, parseSeed } from '../../../game/pages/address.js';

test('a mode is read in any letter case', () => {
  expect(parseMode('Arcade')).toBe('arcade');
});

test('punctuation from the sentence around a link is left out', () => {
  expect([parseMode('quest).'), parseSeed('7!”'), parseLevel('12,')]).toEqual(['quest', 7, 12]);
});

test('a seed is digits, or is left out', () => {
  expect(['0', '007', '4294967295', '', undefined].map(parseSeed)).toEqual([0, 7, 4_294_967_295, undefined, undefined]);
});

test.each([['-1'], ['1.5'], ['0x10'], [' 7'], ['4294967296'], [['1', '2']]])('the seed %j is refused', (text) => {
  expect(() => parseSeed(text)).toThrow('The seed must be a whole number');
});

test('a date gives its digits as the seed', () => {
  expect(dailySeed('2028-02-29')).toBe(20_280_229);
});

test.each(['2026-02-29', '2026-13-01', '2026-1-5', '14-03-2026', 'today', '2026-03-14T00:00'])(
  '%s is no date',
  (date) => {
    expect(() => dailySeed(date)).toThrow('is not a date');
  },
);
