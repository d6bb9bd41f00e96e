import fc from 'fast-check';
import { createRouter, memoryHistory } from 'myriapod';
import { expect, test } from 'vitest';
import { EXAMPLES, readExperiment, toQuery } from '../../../src/site/playground/experiment.js';
import { judge } from '../../../src/site/playground/judge.js';

test.each([
  ['Who wins', 3, { id: 42 }],
  ['Optional parts', 1, { lang: 'en', region: 'gb', name: 'news', page: 1 }],
  ['Shared segments', 1, { from: 'Zürich', to: 'Köln' }],
  ['Hosts', 2, { account: 'acme', id: 7 }],
  ['Verbs', 2, { id: 7 }],
  ['A mistake', 2, { page: 'intro' }],
])('in the example "%s", line %i wins', (name, number, params) => {
  const findings = judge(EXAMPLES[name]);
  expect(findings.verdicts[0]).toMatchObject({ number, outcome: 'won' });
  expect(findings.params).toEqual(params);
  expect(findings.faults).toHaveLength(name === 'A mistake' ? 1 : 0);
});

test('pasted lines can have blanks, any line end, no-break spaces and a verb in lower case', () => {
  const { verdicts, faults } = judge({ routes: '\uFEFF  /a \r\n\r\npost\u00A0/b\t\r/c', url: ' /b ', method: 'POST' });
  expect(faults).toEqual([]);
  expect(verdicts.map(({ number, outcome }) => [number, outcome])).toEqual([
    [3, 'won'],
    [1, 'path'],
    [4, 'path'],
  ]);
});

test('a line that an earlier one hides is a fault, and what is no URL is named', () => {
  const { faults, trouble } = judge({ routes: '/{a}\n/{b}', url: 'http://', method: 'GET' });
  expect(faults).toMatchObject([{ number: 2, message: expect.stringContaining('/{a}') }]);
  expect(trouble).toContain('“http://” cannot be matched');
});

test('whatever is typed, each line gets a verdict or a fault', () => {
  const text = fc.string({ unit: fc.constantFrom(...'/{}[]:*?=\\-a1 é%#'), maxLength: 10 }).map((rest) => `/${rest}`);
  fc.assert(
    fc.property(fc.array(text, { maxLength: 5 }), text, (lines, url) => {
      const { faults, verdicts, trouble } = judge({ routes: lines.join('\n'), url: `/a${url}`, method: 'GET' });
      expect([faults.length + verdicts.length, trouble]).toEqual([lines.length, undefined]);
    }),
  );
});

test('any text comes back from the address unchanged', async () => {
  const router = createRouter({ history: memoryHistory() });
  const route = router.get('/playground', ({ query }) => readExperiment(query));
  const text = fc.string({ unit: 'binary' });
  await fc.assert(
    fc.asyncProperty(text, text, async (routes, url) => {
      const experiment = { routes, url, method: 'PUT' };
      expect((await router.dispatch('GET', route.url({}, { query: toQuery(experiment) }))).value).toEqual(experiment);
    }),
  );
});

test('a version 1 link opens, and one of a later version is refused', () => {
  const query = { v: '1', routes: '/a\nPUT /b', url: '/b', method: 'PUT' };
  expect(judge(readExperiment(query)).verdicts[0]).toMatchObject({ number: 2, outcome: 'won' });
  expect(() => readExperiment({ ...query, v: '2' })).toThrow('newer playground');
});
