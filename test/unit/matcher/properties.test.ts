import fc from 'fast-check';
import { buildPath, createMatcher } from 'myriapod/matcher';
import { expect, test } from 'vitest';

const anyText = fc.oneof(
  fc.string({ unit: 'binary', minLength: 1 }),
  fc.string({ unit: fc.constantFrom(...'%/?#.-+ \\é\t', '%2F', 'e\u0301'), minLength: 1 }),
);

function readBack(pattern, path) {
  const matcher = createMatcher();
  matcher.add('GET', pattern, 0);
  return matcher.match('GET', new URL(path, 'https://example.test').pathname)?.params;
}

test('any text but a dot segment builds, and reads back unchanged', () => {
  const value = anyText.filter((text) => !/(^|\/)\.\.?(\/|$)/.test(text));
  fc.assert(
    fc.property(fc.constantFrom('/{a}', '/x/{a}/y', '/x-{a}.html', '/x/{a?}', '/{a*}'), value, (pattern, a) => {
      expect(readBack(pattern, buildPath(pattern, { a }))).toEqual({ a });
    }),
    { numRuns: 2000 },
  );
});

test('building gives a path that reads back, or throws', () => {
  const patterns = ['/{a}-{b}', '/{a}{b}', '/{a}[.{b}]', '/{a?}/{b?}', '[/{a}]/x/{b*}', '/{a}/{b}'];
  let built = 0;
  fc.assert(
    fc.property(fc.constantFrom(...patterns), fc.record({ a: anyText, b: anyText }), (pattern, values) => {
      let path: string;
      try {
        path = buildPath(pattern, values);
      } catch (error) {
        return void expect(error.message).toMatch(/^Cannot build/);
      }
      built++;
      expect(readBack(pattern, path)).toEqual(values);
    }),
    { numRuns: 2000 },
  );
  expect(built).toBeGreaterThan(1000);
});

// The reference tries one backtracking RegExp for each form of each route, and sorts the hits by rank.
const PIECES = [
  ...['a', 'b', '1', 'a-1'].map((text) => ({ pattern: text, source: text, rank: 0 })),
  { pattern: '{@}-{@}', source: '([^/]+)-([^/]+)', rank: 1 },
  { pattern: 'a{@}', source: 'a([^/]+)', rank: 1 },
  { pattern: '{@:slug}-{@:alpha}{@}', source: '([ab1]+(?:-[ab1]+)*)-([ab]+)([^/]+)', rank: 1 },
  { pattern: '{@}{@:slug}', source: '([^/]+)([ab1]+(?:-[ab1]+)*)', rank: 1 },
  { pattern: '{@:int}', source: '(\\d+)', rank: 2 },
  { pattern: '{@:a|1}', source: '(a|1)', rank: 2 },
  { pattern: '{@}', source: '([^/]+)', rank: 3 },
];
const route = fc.record({
  method: fc.constantFrom('GET', 'POST', '*'),
  parts: fc.array(fc.record({ piece: fc.constantFrom(...PIECES), optional: fc.boolean() }), { maxLength: 3 }),
  rest: fc.boolean(),
});

function patternOf({ parts, rest }) {
  let count = 0;
  const text = parts.map(({ piece, optional }) => (optional ? `[/${piece.pattern}]` : `/${piece.pattern}`)).join('');
  return (text + (rest ? '/{@*}' : '')).replaceAll('@', () => `p${count++}`) || '/';
}

function formsOf([part, ...others]) {
  if (!part) return [[]];
  const tails = formsOf(others);
  return [...tails.map((tail) => [part.piece, ...tail]), ...(part.optional ? tails : [])];
}

function referenceMatch(routes, path) {
  const hits = routes.flatMap(({ method, parts, rest }, value) =>
    (method === 'POST' ? [] : formsOf(parts)).flatMap((form, index) => {
      const found = new RegExp(`^${form.map(({ source }) => `/${source}`).join('')}${rest ? '(?:/(.*))?' : ''}$`).exec(
        path,
      );
      const rank = form.map((piece) => piece.rank).join('') + (rest ? 4 : '');
      return found ? [{ rank, loose: index > 0, value, values: found.slice(1).map((text) => text ?? '') }] : [];
    }),
  );
  return hits.sort((a, b) => a.rank.localeCompare(b.rank) || a.loose - b.loose)[0];
}

test('the tree agrees with a naive matcher', () => {
  const segment = fc.oneof(
    fc.constantFrom('a', 'b', '1', 'a-1'),
    fc.string({ unit: fc.constantFrom(...'ab1-'), minLength: 1 }),
  );
  const path = fc.array(segment, { maxLength: 4 }).map((segments) => segments.map((text) => `/${text}`).join(''));
  fc.assert(
    fc.property(fc.array(route, { maxLength: 10 }), fc.array(path, { minLength: 8 }), (routes, paths) => {
      const matcher = createMatcher();
      for (const [index, one] of routes.entries()) matcher.add(one.method, patternOf(one), index);
      for (const one of paths) {
        const found = matcher.match('GET', one || '/');
        const wanted = referenceMatch(routes, one);
        expect(found && [found.value, Object.values(found.params).map(String)]).toEqual(
          wanted && [wanted.value, wanted.values],
        );
      }
    }),
    { numRuns: 600 },
  );
});
