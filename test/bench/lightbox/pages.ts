import { readFileSync } from 'node:fs';

const PHOTOSWIPE = 'node_modules/photoswipe/dist';

export const FILES = {
  ours: ['dist/lightbox.js'],
  photoswipe: ['umd/photoswipe.umd.min.js', 'umd/photoswipe-lightbox.umd.min.js', 'photoswipe.css'].map(
    (file) => `${PHOTOSWIPE}/${file}`,
  ),
};

// PhotoSwipe gets its quickest set-up: its core is loaded with the page, not at the first click.
const START_PHOTOSWIPE =
  "new PhotoSwipeLightbox({ gallery: '.gallery', children: 'a', pswpModule: PhotoSwipe }).init()";

/** Has a script time its own run and the layout that it causes. A compile hint has to stay the first line. */
const timed = (source) =>
  `${source.replace(/^(\/\/#.*\n)?/, '$1window.began = performance.now();\n')}
  document.body.getBoundingClientRect();
  window.took = performance.now() - began;`;

const read = (file) => readFileSync(file, 'utf8');

export const SCRIPTS = {
  '/ours.js': timed(read(FILES.ours[0])),
  '/photoswipe.js': timed(`${FILES.photoswipe.slice(0, 2).map(read).join(';\n')};\n${START_PHOTOSWIPE};`),
};

/** A point on the gallery's fourth picture. */
export const PICTURE = [520, 130];

/** One gallery, with the links and sizes that PhotoSwipe needs, or of bare images, which it cannot open. */
export function galleryPage(count, isLinked = true) {
  const pictures = Array.from({ length: count }, (_, index) => {
    const name = 'abcdefgh'[index % 8];
    const image = `<img src="/img/${name}-300x200.jpg" width="150" height="100" alt="Picture ${index}">`;
    const link = `<a href="/img/${name}/${index}.jpg" data-pswp-width="1500" data-pswp-height="1000">${image}</a>`;
    return isLinked ? link : image;
  });
  return `<!doctype html><style>${read(FILES.photoswipe[2])}</style>
    <article><h1>Trip</h1><div class="gallery">${pictures.join('\n')}</div></article>`;
}
