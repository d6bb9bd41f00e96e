import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSrcset } from '../../../src/lightbox/discovery/srcset.js';

test.each([
  ['', []],
  ['a.jpg', [['a.jpg', 0]]],
  [
    'b.jpg 2x, a.jpg, c.jpg 1.5x',
    [
      ['a.jpg', 0],
      ['c.jpg', 0],
      ['b.jpg', 0],
    ],
  ],
  [
    'b.jpg 900w,a.jpg 80w',
    [
      ['a.jpg', 80],
      ['b.jpg', 900],
    ],
  ],
  [' ,\n/w_9,h_9/a.jpg\t9w ,, ', [['/w_9,h_9/a.jpg', 9]]],
  [
    'a.jpg 300w 200h, b.jpg 600w 400h',
    [
      ['a.jpg', 300],
      ['b.jpg', 600],
    ],
  ],
  ['Screenshot%202024\u202fPM.png 900w', [['Screenshot%202024\u202fPM.png', 900]]],
  [
    'a\u00a0b.jpg 9w, \u3000c.jpg 10w',
    [
      ['a\u00a0b.jpg', 9],
      ['\u3000c.jpg', 10],
    ],
  ],
  [
    'a.jpg,, b.jpg 2x',
    [
      ['a.jpg', 0],
      ['b.jpg', 0],
    ],
  ],
  ['a.jpg 9w (x, y.jpg 1w), b.jpg 8w', [['b.jpg', 8]]],
  ['my photo.jpg 9w, a.jpg 0w, b.jpg 1.5w, c.jpg 9w 2x, d.jpg 9h, e.jpg 9W, f.jpg 1e0x', [['f.jpg', 0]]],
])('reads %j', (srcset, expected) => {
  expect(parseSrcset(srcset).map(({ url, width }) => [url, width])).toEqual(expected);
});

test('any list of candidates reads back whole, smallest first', () => {
  const candidate = fc.record({
    url: fc.stringMatching(/^[\w/][\w,/?=%.]*\w$/),
    width: fc.integer({ min: 1, max: 9999 }),
  });
  fc.assert(
    fc.property(fc.array(candidate), fc.constantFrom(',', ', ', ' ,\n  '), (candidates, separator) => {
      const srcset = candidates.map(({ url, width }) => `${url} ${width}w`).join(separator);
      expect(parseSrcset(srcset)).toEqual(candidates.toSorted((a, b) => a.width - b.width));
    }),
  );
});
