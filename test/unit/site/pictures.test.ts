import { readdirSync, statSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { pictures } from '../../../src/site/gallery/albums.js';
import { fileOf, widthsOf } from '../../../src/site/gallery/picture-files.js';

const files = readdirSync('public/pictures').map((name) => `pictures/${name}`);

test('the committed files are the ones that the albums list, each in the size that its name gives', async () => {
  const listed = pictures.flatMap((picture) => widthsOf(picture).map((width) => ({ picture, width })));
  expect(files.toSorted()).toEqual(listed.map(({ picture, width }) => fileOf(picture, width)).sort());
  for (const { picture, width } of listed) {
    const height = Math.round((width * picture.height) / picture.width);
    expect(await sharp(`public/${fileOf(picture, width)}`).metadata()).toMatchObject({ width, height });
  }
});

test('all the pictures weigh under 3 MB', () => {
  const paths = [...files.map((file) => `public/${file}`), 'src/site/home/board.avif'];
  expect(paths.reduce((sum, path) => sum + statSync(path).size, 0)).toBeLessThan(3_000_000);
});
