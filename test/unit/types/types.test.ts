import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { samplesOf } from '../../support/doc-samples.js';

function typeErrors(project) {
  const { status, stdout, stderr } = spawnSync('npx', ['tsc', '--pretty', 'false', '--project', project], {
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

test('patterns, loaders, schemas and middleware give the right types', () => {
  expect(typeErrors('test/unit/types')).toEqual({ status: 0, output: '' });
});

test('each TypeScript sample in the docs compiles against the built package', () => {
  const folder = 'test-results/doc-samples';
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  for (const page of pages) {
    for (const { language, code, line } of samplesOf(page)) {
      writeFileSync(`${folder}/${page.replace('/', '-')}-${line}.${language}`, `${code}\nexport {};\n`);
    }
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'es2022',
    jsx: 'react-jsx',
    types: ['node', 'vite/client'],
  };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  expect(readdirSync(folder).length).toBeGreaterThan(20);
  expect(typeErrors(folder)).toEqual({ status: 0, output: '' });
});
