import type { Constraints } from '../matcher/constraints.js';
import type { ConvertedTypes, NoTypes } from '../matcher/params.js';
import { assembleRouter } from '../navigation/assemble-router.js';
import type { Router, RouterOptions } from '../navigation/router-types.js';
import { createOutlet, NO_OUTLET } from './outlet.js';

/**
 * Creates a router. It touches neither the page nor the history until `start`.
 *
 * @example
 * const router = createRouter({ outlet: document.querySelector('main') });
 * router.get('/hello/{name}', ({ params }) => `Hello, ${params.name}`);
 * await router.start();
 */
export function createRouter<const Named extends Constraints = NoTypes>(
  options: RouterOptions<Named> = {},
): Router<ConvertedTypes<Named>> {
  const { outlet, render } = options;
  const router = assembleRouter(options, (state) => (outlet ? createOutlet(state, outlet, render) : NO_OUTLET));
  // The named constraints only change the types of the parameters.
  return router as Router<ConvertedTypes<Named>>;
}
