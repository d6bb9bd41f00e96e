// One navigation, from its request to its result. Read this file first: each stage that it calls is in `stages/`.
import type { NavigationResult } from '../router/hooks.js';
import { isInPlace, isOver, type Navigation, type Traffic } from './navigation.js';
import { isBlocked } from './stages/ask-blockers.js';
import { leaveApp, reloadForChunk, wantsReload } from './stages/leave.js';
import { load, loadErrorPage } from './stages/load.js';
import { createPending } from './stages/pending.js';
import { show, showWithinPage } from './stages/show.js';
import type { RouterState } from './state.js';

/** Error pages that throw in turn use up their handlers. This bounds the rest, such as an interceptor that always throws. */
const MAX_ERROR_PAGES = 8;

export async function runStages(
  state: RouterState,
  navigation: Navigation,
  traffic: Traffic,
): Promise<NavigationResult> {
  const { request } = navigation;

  if (navigation.phase === 'asking') {
    if (await isBlocked(state, navigation, request.url)) return { status: 'blocked' };
    if (isOver(navigation)) return { status: 'cancelled' };
    traffic.takeOver(navigation);
  }
  // These two answer at the address of the page on show, wherever Back was about to lead.
  if (request.kind === 'action' || (request.refusal && !request.isRevisit)) state.position.undo();
  if (request.kind === 'within page' && state.screen) {
    showWithinPage(state, navigation, state.screen);
    return { status: 'done' };
  }

  const pending = createPending(state, navigation, traffic);
  let destination = await load(state, navigation, pending.onProgress);

  // A page that throws while it is drawn gives way to an error page, which goes round again.
  for (let errorPages = 0; destination.kind === 'page'; errorPages++) {
    const brokenLayout = pending.end(destination.content);
    if (wantsReload(state, navigation, destination) && (await reloadForChunk(state, navigation, destination)))
      return destination.result;
    while (!isInPlace(request) && traffic.waitForHistory(navigation)) await traffic.waitForHistory(navigation);

    const showing = brokenLayout ?? show(state, navigation, destination, traffic.onNewPage);
    const broken = showing instanceof Promise ? await showing : showing;
    if (!broken) return destination.result;
    if (errorPages === MAX_ERROR_PAGES) return { status: 'failed', error: broken.error };
    destination = await loadErrorPage(state, navigation, destination, broken);
  }

  if (destination.kind === 'stay') return destination.result;
  leaveApp(state, navigation, destination.url);
  return { status: 'done' };
}
