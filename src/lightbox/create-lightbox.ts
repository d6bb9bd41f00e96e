import { applyOptions, defaultSettings, type ViewerOptions } from './options.js';
import { type Lightbox, startLightbox } from './start-lightbox.js';

export type LightboxOptions = ViewerOptions;

/**
 * Makes the page's pictures open in a viewer, those that are added later too.
 *
 * @example
 * const lightbox = createLightbox({ scope: 'main', loop: true });
 * lightbox.open(0);
 */
export function createLightbox(options: LightboxOptions = {}): Lightbox {
  return startLightbox(applyOptions(defaultSettings(), options));
}
