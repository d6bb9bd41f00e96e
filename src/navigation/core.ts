import type { Navigator } from './navigator.js';
import type { RouterControls, RouterOptions } from './router-types.js';
import type { Display } from './screen.js';
import type { RouterState } from './state.js';

/** The inside of a router, for the package's own views and add-ons. */
export interface Core {
  readonly options: RouterOptions;
  readonly state: RouterState;
  readonly navigator: Navigator;
  /** A component tree's, which takes the place of the outlet from the next `start` on. */
  display?: Display;
}

export const coreOf = (router: RouterControls): Core => (router as RouterControls & { core: Core }).core;
