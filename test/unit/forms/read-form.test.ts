import fc from 'fast-check';
import { readForm } from 'myriapod/forms';
import { expect, test } from 'vitest';

const read = (query) => readForm(new URLSearchParams(query));

test.each([
  ['a.b=1&a[c]=2&a[d].e=3', { a: { b: '1', c: '2', d: { e: '3' } } }],
  ['a[]=1', { a: ['1'] }],
  ['a=1&a=&a=3', { a: ['1', '', '3'] }],
  ['a=&a=2', { a: ['', '2'] }],
  ['a[1].n=y&a.0.n=x', { a: [{ n: 'x' }, { n: 'y' }] }],
  ['a[2]=x', { a: [undefined, undefined, 'x'] }],
  ['a[][n]=x&a[][n]=y', { a: [{ n: 'x' }, { n: 'y' }] }],
  ['a[b.c]=1&a[007]=2', { a: { 'b.c': '1', '007': '2' } }],
  ['a[=1&.b=2&c]d=3&[]=4&5000=5', { 'a[': '1', '.b': '2', 'c]d': '3', '[]': '4', 5000: '5' }],
  ['a=hi&a.dir=rtl&b[c]=x&b[c][way]=ltr', { a: 'hi', 'a.dir': 'rtl', b: { c: 'x' }, 'b[c][way]': 'ltr' }],
  ['a[]=x&a.dir=ltr&a[]=y&a.dir=rtl', { a: ['x', 'y'], 'a.dir': ['ltr', 'rtl'] }],
  ['page.dir=ltr&map.x=3&map.y=4', { page: { dir: 'ltr' }, map: { x: '3', y: '4' } }],
  ['map.x=3&map.y=4&map=go', { 'map.x': '3', 'map.y': '4', map: 'go' }],
  ['_method=put&_token=t', { _token: 't' }],
  ['__proto__.x=1&a[__proto__][x]=1&b=2', { b: '2' }],
  ['constructor.prototype.x=1&toString=2', { constructor: { prototype: { x: '1' } }, toString: '2' }],
])('%s is read as %j', (query, data) => {
  expect(read(query)).toEqual(data);
});

test.each([
  ['a=1&a.b=2', 'The field "a.b" clashes'],
  ['a.b=1&a=2', 'The field "a" clashes'],
  ['a[]=1&a.length=0', 'The field "a.length" clashes'],
  ['a.b=1&a[]=2', 'The field "a[]" clashes'],
  ['a[1000]=1', 'over the limit of 999'],
  ['a.99999999999999999999=1', 'over the limit of 999'],
  ['a.b.c.d.e.f.g.h.i=1', 'over the limit of 8 levels'],
])('%s is refused', (query, message) => {
  expect(() => read(query)).toThrow(message);
});

test('each limit itself is allowed', () => {
  expect(read('a[999]=1').a).toHaveLength(1000);
  expect(read('a.b.c.d.e.f.g.h=1').a.b.c.d.e.f.g.h).toBe('1');
  expect(read('a[]=1&'.repeat(10_000)).a).toHaveLength(10_000);
  expect(() => read('a[]=1&'.repeat(10_001))).toThrow('over the limit of 10000 fields');
});

test('a very long name is refused or kept as text, whatever its shape', () => {
  expect(() => read(`a${'.a'.repeat(500_000)}=1`)).toThrow('over the limit of 8 levels');
  expect(Object.values(read(`a${'['.repeat(1_000_000)}=1`))).toEqual(['1']);
});

test('a file stays itself and is never entered', () => {
  const file = new File(['x'], 'a.txt');
  expect(readForm([['a.b', file]]).a.b).toBe(file);
  expect(() => readForm(Object.entries({ a: file, 'a.name': 'b' }))).toThrow('clashes');
});

test('no names change a prototype, and each value is kept unless the form is refused', () => {
  const key = fc.constantFrom('a', 'b', '0', '2', '', 'constructor', 'prototype', 'length', 'push', '__proto__');
  const step = fc.tuple(key, fc.boolean()).map(([key, dotted]) => (dotted ? `.${key}` : `[${key}]`));
  const name = fc.tuple(key, fc.array(step, { maxLength: 3 })).map(([first, steps]) => first + steps.join(''));
  const leaves = (node) => {
    if (typeof node !== 'object') return [node];
    expect([Object.prototype, Array.prototype]).toContain(Object.getPrototypeOf(node));
    return Object.values(node).flatMap(leaves);
  };
  const members = () => [Object, Object.prototype, Array.prototype, [].push].map(Object.getOwnPropertyNames);
  const before = members();
  fc.assert(
    fc.property(fc.array(name, { maxLength: 6 }), (names) => {
      let data = {};
      try {
        data = readForm(names.map((name, index) => [name, `${index}`]));
      } catch (error) {
        return void expect(error.message).toContain('clashes');
      }
      const kept = names.flatMap((name, index) => (name.includes('__proto__') ? [] : `${index}`));
      expect(leaves(data)).toEqual(expect.arrayContaining(kept));
    }),
    { numRuns: 1000 },
  );
  expect(members()).toEqual(before);
});
