import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { gzippedSize } from '../../support/bundle.js';

const script = readFileSync('dist/lightbox.js');

test('the script, styles included, is at most 35,000 bytes gzipped', () => {
  expect(gzippedSize(script)).toBeLessThanOrEqual(35_000);
});

test('the script is ASCII, so that it reads the same in a page of any encoding', () => {
  expect(script.findIndex((byte) => byte > 127)).toBe(-1);
});

test("the plugin's zip holds that script and the package's version", () => {
  const files = unzipSync(readFileSync('dist-wordpress/myriapod-lightbox.zip'));
  expect(strFromU8(files['myriapod-lightbox/lightbox.js'])).toBe(script.toString());
  expect(/Version: +(.*)/.exec(strFromU8(files['myriapod-lightbox/myriapod-lightbox.php']))[1]).toBe(manifest.version);
});

test("the plugin's zip has a readme of that version, and no placeholder is left in it", () => {
  const files = unzipSync(readFileSync('dist-wordpress/myriapod-lightbox.zip'));
  expect(strFromU8(files['myriapod-lightbox/readme.txt'])).toContain(`Stable tag: ${manifest.version}\n`);
  expect(Object.keys(files).filter((name) => strFromU8(files[name]).includes('{{version}}'))).toEqual([]);
});
