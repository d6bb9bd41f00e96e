import { fragmentScheme } from './addresses/fragments.js';
import { type LightboxRouter, routeScheme } from './addresses/routes.js';
import { createFinder } from './discovery/finder.js';
import { applyOptions, defaultSettings, type ViewerOptions } from './options.js';
import { type Lightbox, startLightbox } from './start-lightbox.js';

export interface LightboxOptions extends ViewerOptions {
  /** The app's router, whose history the viewer then uses. */
  router?: LightboxRouter;
  /**
   * With `router`, a selector for links around pictures whose `href` is the picture's own route: the page's path and
   * one more segment.
   */
  routedLinks?: string;
}

/**
 * Makes the page's pictures open in a viewer, those that are added later too.
 *
 * @example
 * const lightbox = createLightbox({ scope: 'main', loop: true });
 * lightbox.open(0);
 */
export function createLightbox({ router, ...options }: LightboxOptions = {}): Lightbox {
  if (router ? !router.history : options.routedLinks) {
    throw new TypeError('Lightbox: the option "router" must be a Myriapod router, and "routedLinks" needs it.');
  }
  const settings = applyOptions({ ...defaultSettings(), routedLinks: '' }, options);
  const finder = createFinder(settings, settings.routedLinks);
  const fragments = fragmentScheme(finder, settings, router?.history);
  if (!router) return startLightbox(settings, finder, fragments);
  const routes = routeScheme(router, settings.routedLinks, fragments);
  return startLightbox(settings, finder, routes, (listener) => router.subscribe(listener));
}
