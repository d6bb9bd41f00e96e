// The second stage. Nothing is cancelled until the blockers have agreed.
import { findRoute } from '../../router/table.js';
import { opensAsModal } from '../modal.js';
import { isOver, type Navigation, type NavigationRequest } from '../navigation.js';
import type { RouterState } from '../state.js';

/** Whether the request leads to a route that will open as a modal. */
export function isBoundForModal(state: RouterState, request: NavigationRequest): boolean {
  if (request.kind !== 'page' || request.refusal) return false;
  const entry = findRoute(state.table, 'GET', request.url)?.value;
  return entry !== undefined && opensAsModal(state, request, entry, 'GET');
}

/** Whether it only puts a modal over the page, which takes nothing away. */
export const coversPage = (state: RouterState, request: NavigationRequest): boolean =>
  state.screen?.modal === undefined && isBoundForModal(state, request);

export function mustAsk(state: RouterState, request: NavigationRequest): boolean {
  const takesContentAway = request.kind === 'page' || request.kind === 'close modal';
  return takesContentAway && state.blockers.hooks.size > 0 && !coversPage(state, request);
}

export async function isBlocked({ blockers, current }: RouterState, navigation: Navigation, to: URL): Promise<boolean> {
  for (const shouldBlock of blockers.hooks) {
    try {
      if (isOver(navigation) || (await shouldBlock({ from: current.url, to }))) return true;
    } catch (error) {
      // An error page would destroy what the blocker guards.
      console.error(error);
      return true;
    }
  }
  return false;
}
