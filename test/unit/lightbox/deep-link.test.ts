import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatLink, parseLink, readLink, withLink, withoutLink } from '../../../src/lightbox/addresses/deep-link.js';
import { fileId, fingerprint } from '../../../src/lightbox/addresses/picture-id.js';

test('the hash is FNV-1a, by its published test vectors', () => {
  const hashes = ['', 'a', 'foobar'].map((text) => Number.parseInt(fingerprint(text), 36));
  expect(hashes).toEqual([0x811c9dc5, 0xe40c292c, 0xbf9cf968]);
});

test("a file keeps its name on another host and with another cache key, but a script's query counts", () => {
  expect(fileId('https://cdn.test/2024/a.JPG?v=2#x')).toBe(fingerprint('/2024/a.JPG'));
  expect(fileId('http://blog.test:8080/photo?id=7#x')).toBe(fingerprint('/photo?id=7'));
});

test('every link reads back as it was made', () => {
  const hash = fc.string().map(fingerprint);
  const id = fc.record({
    file: hash,
    post: fc.option(hash, { nil: undefined }),
    copy: fc.integer({ min: 1, max: 5000 }),
  });
  fc.assert(fc.property(id, (id) => void expect(parseLink(formatLink(id))).toEqual(id)));
});

test.each(['.', ').', '/', '!'])('a link that a messenger ended with %j still opens', (tail) => {
  expect(parseLink(`#lightbox/v1/abc/in-def${tail}`)).toEqual({ file: 'abc', post: 'def', copy: 1 });
});

test.each([
  '',
  '#',
  '#comments',
  '#lightbox',
  '#lightbox/v1/',
  '#lightbox/v2/abc',
  '#/lightbox/v1/abc',
  `#lightbox/v1/${'a'.repeat(99)}`,
])('the fragment %j is not ours', (fragment) => expect(parseLink(fragment)).toBeUndefined());

test.each([
  ['/post?a=1%202', '/post?a=1%202#lightbox/v1/abc/2'],
  ['/#/posts/7', '/?lightbox=v1/abc/2#/posts/7'],
  ['/?a=1#!/posts', '/?a=1&lightbox=v1/abc/2#!/posts'],
])('a picture on %s is at %s, and the page is found again', (page, link) => {
  const [pageUrl, linkUrl] = [page, link].map((path) => new URL(path, 'https://blog.test'));
  expect(withLink(pageUrl, { file: 'abc', copy: 2 }).href).toBe(linkUrl.href);
  expect(readLink(linkUrl)).toEqual({ file: 'abc', copy: 2 });
  expect(withoutLink(linkUrl).href).toBe(pageUrl.href);
  expect(readLink(pageUrl)).toBeUndefined();
});
