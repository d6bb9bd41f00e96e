import type { Picture, Source } from '../picture.js';
import { declared, rules } from './engines.js';
import { absolute } from './links.js';
import { parseSrcset } from './srcset.js';
import { toldFullSize } from './wordpress.js';

// Browsers do not tell which types they decode. All that the viewer runs in decode these.
const DECODABLE = /^$|jpe?g|png|gif|webp|avif|svg/;
/** Two files whose shapes differ by more than this share are different crops. */
const CROP_TOLERANCE = 0.02;

/** Gathers the files of a picture from its image on the page, and from the image file that it links to. */
export function findSources(
  image = document.createElement('img'),
  linked?: string,
): Pick<Picture, 'sources' | 'src' | 'preview'> {
  const src = declared(image, 'src');
  const candidates = parseSrcset(declared(chosenSource(image) ?? image, 'srcset'));
  const told = linked ? undefined : toldFullSize(image);
  const full = linked || told?.url || firstAnswer(rules('original').map((rule) => rule(image)));
  const widths = new Map<string, number>();
  const add = (address: string, width: number) => {
    const url = absolute(address);
    widths.delete(url);
    if (url) widths.set(url, width);
  };

  if (candidates.length > 0) {
    // Beside a srcset, an inline src is a placeholder.
    if (!src.startsWith('data:')) add(src, 0);
    // The stated full size may be another crop, so the smaller files then serve only if it fails.
    const isSameCrop = !full || (told && hasShape(image, told.ratio));
    for (const { url, width } of candidates) add(url, isSameCrop ? width : 0);
  } else {
    const isMeasured = absolute(src) === image.currentSrc && absolute(full ?? src) === image.currentSrc;
    add(src, isMeasured ? image.naturalWidth : 0);
  }
  const preview = image.naturalWidth && widths.has(image.currentSrc) ? image.currentSrc : undefined;

  if (full) add(full, told?.width || widths.get(absolute(full)) || Infinity);
  const best = [...widths.keys()].at(-1) ?? '';
  const guess = !full && firstAnswer(rules('guess').map((rule) => rule(image, best)));
  if (guess && !widths.has(guess)) add(guess, Infinity);

  return { sources: [...widths].map(([url, width]): Source => ({ url, width })), src: best, preview };
}

const firstAnswer = (answers: unknown[]) => answers.find(Boolean) as string | undefined;

function hasShape(image: HTMLImageElement, ratio: number): boolean {
  const stated = Number(image.getAttribute('width')) / Number(image.getAttribute('height'));
  return Math.abs((image.naturalWidth / image.naturalHeight || stated) / ratio - 1) < CROP_TOLERANCE;
}

/** The `<source>` that a `<picture>` uses on this screen. */
function chosenSource(image: HTMLImageElement): Element | undefined {
  return [...(image.closest('picture')?.querySelectorAll('source') ?? [])].find(
    ({ type, media }) => DECODABLE.test(type) && (!media || matchMedia(media).matches),
  );
}
