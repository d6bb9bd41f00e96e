import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the types read a RegExp in parentheses as the parser does', () => {
  const command = ['tsc', '--pretty', 'false', '--project', 'test/unit/matcher/types'];
  const { status, stdout, stderr } = spawnSync('npx', command, { encoding: 'utf8' });
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: '' });
});
