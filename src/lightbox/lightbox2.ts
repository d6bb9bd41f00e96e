import { applyOptions, type Settings } from './options.js';
import type { Lightbox } from './start-lightbox.js';

type Item = string | { link?: string; src?: string; href?: string; title?: string; alt?: string };

/** The object that themes written against Lightbox2 know as `lightbox`. */
export function imitateLightbox2(lightbox: Lightbox, settings: Settings) {
  const toItem = (item: Item) =>
    typeof item === 'string'
      ? item
      : { src: item.link || item.src || item.href || '', caption: item.title ?? '', alt: item.alt ?? '' };

  return {
    ...lightbox,
    /** The other keys concern Lightbox2's own layout, and are accepted to no effect. */
    option(options: Record<string, unknown> = {}) {
      applyOptions(settings, {
        labels: { counter: options.albumLabel },
        loop: options.wrapAround,
        counter: options.showImageNumberLabel,
        openDuration: options.fadeDuration,
        moveDuration: options.resizeDuration,
        fadeDuration: options.imageFadeDuration,
      });
    },
    open: (what?: Item[] | string | number | Element, index?: number) =>
      lightbox.open(Array.isArray(what) ? what.map(toItem) : what, index),
    /** Takes a link, or a jQuery object that holds one. */
    start: (link: Element | Element[]) => lightbox.open(link instanceof Element ? link : link[0]),
    prev: lightbox.previous,
    end: lightbox.close,
  };
}
