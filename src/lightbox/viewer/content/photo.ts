import type { Picture } from '../../picture.js';
import { animate } from '../motion.js';
import { type Content, createImage } from './content.js';
import { createLoader } from './loader.js';

/** The shape that browsers give an image that states none. */
const DEFAULT_RATIO = 2;

const ratioOf = (image?: HTMLImageElement) => image && image.naturalWidth / image.naturalHeight;

/** An image file. It starts as what the page has loaded, and finer files fade in over that. */
export function createPhoto(picture: Picture, fadeDuration: number, onChange: () => void): Content {
  const { thumbnail, preview } = picture;
  const image = createImage(picture, preview);
  let ratio = (preview && ratioOf(thumbnail)) || (thumbnail && thumbnail.width / thumbnail.height) || DEFAULT_RATIO;
  const loader = createLoader(picture, (decoded) => {
    if (decoded) show(decoded);
    onChange();
  });

  function show(decoded: HTMLImageElement) {
    ratio = ratioOf(decoded) || ratio;
    if (image.src === decoded.src) return;
    const coarse = image.cloneNode() as HTMLImageElement;
    coarse.part = 'preview';
    coarse.alt = '';
    if (image.src) image.before(coarse);
    image.crossOrigin = decoded.crossOrigin;
    image.src = decoded.src;
    animate(image, { opacity: 0, offset: 0 }, fadeDuration).onfinish = () => coarse.remove();
  }

  image.alt = picture.alt;
  return {
    element: image,
    kind: 'image',
    ratio: () => ratio,
    fullWidth: loader.fullWidth,
    isBlank: () => !image.src,
    isLoading: loader.isBusy,
    hasFailed: loader.hasFailed,
    original: loader.best,
    file: loader.best,
    sharpen: loader.request,
    stop: loader.stop,
  };
}
