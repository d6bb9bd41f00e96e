import type { NavigationResult } from '../router/hooks.js';
import type { Navigator } from './navigator.js';
import type { RouterControls, RouterOptions } from './router-types.js';
import type { Display } from './screen.js';
import { resolveInPlace } from './stages/resolve.js';
import { type RouterState, showsPending } from './state.js';

/** The inside of a router, for the package's own views and add-ons. */
export interface Core {
  readonly options: RouterOptions;
  readonly state: RouterState;
  readonly navigator: Navigator;
  /** A component tree's, which takes the place of the outlet from the next `start` on. */
  display?: Display;
}

export const coreOf = (router: RouterControls): Core => (router as RouterControls & { core: Core }).core;

/** Loads the page on show again, quietly. One that is still loading does so once it has arrived. */
export async function revalidate({ state, navigator }: Core): Promise<NavigationResult | undefined> {
  state.dataVersion++;
  return state.screen && !showsPending(state) ? navigator.go(resolveInPlace(state, 'revalidate')) : undefined;
}
