import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundle, gzippedSize, REACT_APP } from '../../support/bundle.js';
import { ENTRIES } from '../../support/entries.js';

test.each([
  ['export * from "myriapod/matcher"', 6500],
  ['export { createRouter } from "myriapod"', 23_000],
  [REACT_APP, 32_000],
])('%s is at most %i bytes, minified and gzipped', async (source, budget) => {
  expect(gzippedSize(await bundle(source, ['react']))).toBeLessThanOrEqual(budget);
});

test('no built file evaluates text as code', () => {
  const files = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.js'));
  expect(files.length).toBeGreaterThan(Object.keys(ENTRIES).length);
  expect(files.filter((file) => /\beval\(|\bFunction\(/.test(readFileSync(`dist/${file}`, 'utf8')))).toEqual([]);
});
