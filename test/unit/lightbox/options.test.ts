import { createLightbox } from 'myriapod/lightbox';
import { afterEach, expect, test, vi } from 'vitest';
import { applyOptions, defaultSettings } from '../../../src/lightbox/options.js';
import { readScriptOptions } from '../../../src/lightbox/script-options.js';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
afterEach(() => warn.mockClear());

test('attributes are read as people type them', () => {
  const dataset = { loop: '', counter: ' FALSE ', openDuration: ' 0', group: 'page ', labelClose: 'Fermer' };
  expect(applyOptions(defaultSettings(), readScriptOptions(dataset))).toMatchObject({
    loop: true,
    counter: false,
    openDuration: 0,
    group: 'page',
    labels: { close: 'Fermer' },
  });
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  [{ lopo: true }, '"lopo" is unknown'],
  [JSON.parse('{"__proto__": {}}'), '"__proto__" is unknown'],
  [{ loop: 'yes' }, '"loop" must be of type boolean'],
  [{ labels: null }, '"labels" must be of type object'],
  [{ labels: { close: 1 } }, '"labels.close" must be of type string'],
  [{ openDuration: -1 }, '"openDuration" must be milliseconds'],
  [{ moveDuration: Number.NaN }, '"moveDuration" must be milliseconds'],
  [{ group: 'posts' }, '"group" must be gallery, post, page or none'],
])('%j is named in the console and ignored', (options, message) => {
  expect(applyOptions(defaultSettings(), options)).toEqual(defaultSettings());
  expect(warn.mock.calls.map(([text]) => text)).toEqual([expect.stringContaining(message)]);
});

test('routes need a router', () => {
  expect(() => createLightbox({ routedLinks: 'a' })).toThrow('"router" must be a Myriapod router');
  expect(() => createLightbox({ router: {} })).toThrow('"router" must be a Myriapod router');
});
