import type { Picture, Source } from '../../picture.js';
import { createImage } from './content.js';

/** After this many milliseconds a file counts as failed, though it is still shown if it comes. */
const PATIENCE = 10_000;
/** A file may be stretched this much before the eye can tell, which saves fetching one twice as large. */
const STRETCH = 1.06;
const VECTOR = /^data:image\/svg|\.svg([?#]|$)/i;

const hostOf = (url: string) => new URL(url).host;

/**
 * Fetches the smallest file of a picture that is wide enough, and the next best when one fails.
 * `onChange` gets each decoded image that is better than the last, and nothing when only the status has changed.
 */
export function createLoader(picture: Picture, onChange: (image?: HTMLImageElement) => void) {
  const { sources, preview } = picture;
  const failed = new Set<Source>();
  const requests = new Map<Source, HTMLImageElement>();
  let shown = sources.findIndex(({ url }) => url === preview);
  let wanted: Source | undefined;
  let neededWidth = 0;
  let isStopped = false;

  const usable = () => sources.filter((source, index) => index >= shown && !failed.has(source));

  function request(width = 0) {
    neededWidth = Math.max(neededWidth, width);
    const choices = usable();
    const source = choices.find((choice) => choice.width * STRETCH >= neededWidth) ?? choices.at(-1);
    wanted = source;
    if (source && !requests.has(source)) load(source);
  }

  function load(source: Source) {
    const image = createImage(picture);
    const fail = () => {
      if (isStopped) return;
      failed.add(source);
      request();
      onChange();
    };
    const timer = setTimeout(fail, PATIENCE);
    requests.set(source, image);
    image.onerror = () => {
      // A link may lead to another host than its image's, which need not allow CORS.
      const mayGoWithout = image.crossOrigin && !isStopped && hostOf(source.url) !== hostOf(sources[0]!.url);
      if (mayGoWithout) image.crossOrigin = null;
      else fail();
    };
    image.onload = async () => {
      clearTimeout(timer);
      // Browsers refuse to decode very large pictures ahead of time, yet show them.
      await image.decode().catch(() => {});
      if (isStopped || sources.indexOf(source) < shown) return;
      failed.delete(source);
      shown = sources.indexOf(source);
      source.width = image.naturalWidth;
      onChange(image);
    };
    image.src = source.url;
  }

  return {
    request,
    /** The largest file that has not failed, and is no untried guess. */
    best: () => usable().findLast(({ url, width }) => width < Infinity || url === picture.src)?.url ?? picture.src,
    /** The width of the largest file, or Infinity if it is unknown or has no limit. */
    fullWidth() {
      const best = usable().at(-1);
      return (best && !VECTOR.test(best.url) && best.width) || Infinity;
    },
    isBusy: () => !!wanted && sources.indexOf(wanted) > shown,
    hasFailed: () => !usable().length && shown < 0,
    /** Gives up the downloads that are still running. */
    stop() {
      isStopped = true;
      for (const image of requests.values()) if (!image.complete) image.src = '';
    },
  };
}
