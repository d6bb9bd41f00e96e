import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { bundle, gzippedSize } from '../../support/bundle.js';

test('all of myriapod/forms is at most 9,000 bytes, minified and gzipped', async () => {
  expect(gzippedSize(await bundle("export * from 'myriapod/forms';"))).toBeLessThanOrEqual(9000);
});

test('resources, converters and commands give the right types', () => {
  const { status, stdout } = spawnSync('npx', ['tsc', '--project', 'test/unit/forms'], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
