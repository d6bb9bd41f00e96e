// Paints the site's pictures into public/pictures. Names paint only those: npx tsx scripts/pictures/make.ts dunes fern
import { mkdirSync } from 'node:fs';
import { pictures } from '../../src/site/gallery/albums.js';
import { fileOf, widthsOf } from '../../src/site/gallery/picture-files.js';
import { createCanvas } from './canvas.js';

const names = process.argv.slice(2);
const unknown = names.find((name) => !pictures.some((picture) => picture.name === name));
if (unknown) throw new Error(`src/site/gallery/albums.ts has no picture named "${unknown}".`);

mkdirSync('public/pictures', { recursive: true });
for (const picture of pictures.filter(({ name }) => names.length === 0 || names.includes(name))) {
  const { paint } = await import(`./paintings/${picture.name}.js`);
  const canvas = createCanvas(picture.width, picture.height);
  await paint(canvas);
  const image = canvas.toImage();
  for (const width of widthsOf(picture)) {
    const file = `public/${fileOf(picture, width)}`;
    const { size } = await image.clone().resize(width).avif({ quality: 52, effort: 3 }).toFile(file);
    console.log(file, size);
  }
}
