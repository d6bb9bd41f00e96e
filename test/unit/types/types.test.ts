import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { samplesOf } from '../../support/doc-samples.js';

const COMPILERS = { 7: 'typescript', 5.9: 'typescript-5' };

function typeErrors(project, compiler = 'typescript') {
  const args = [`node_modules/${compiler}/bin/tsc`, '--pretty', 'false', '--project', project];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

test.each(Object.entries(COMPILERS))('the built package gives the right types in TypeScript %s', (_, compiler) => {
  expect(typeErrors('test/unit/types', compiler)).toEqual({ status: 0, output: '' });
});

test('each wrong line gives one short error', () => {
  const folder = 'test-results/wrong-types';
  const source = readFileSync('test/unit/types/paths.tsx', 'utf8');
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/paths.tsx`, source.replaceAll('@ts-expect-error', ''));
  copyFileSync('test/unit/types/tsconfig.json', `${folder}/tsconfig.json`);
  const errors = typeErrors(folder)
    .output.trim()
    .split(/\n(?=\S)/);
  expect(errors).toHaveLength(source.match(/@ts-expect-error/g).length);
  expect(errors.filter((error) => error.length > 800)).toEqual([]);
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
