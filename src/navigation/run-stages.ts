// One navigation, from its request to its result. Read this file first: each stage that it calls is in `stages/`.
import type { NavigationResult } from '../router/hooks.js';
import { isInPlace, isOver, type Navigation } from './navigation.js';
import type { Broken } from './screen.js';
import { isBlocked } from './stages/ask-blockers.js';
import { leaveApp, reloadForChunk, wantsReload } from './stages/leave.js';
import { type Destination, load, loadErrorPage, type PageDestination } from './stages/load.js';
import { watchForPending } from './stages/pending.js';
import { show, showWithinPage } from './stages/show.js';
import { publish, type RouterState } from './state.js';

/** What the stages need of the other navigations under way. */
export interface Traffic {
  /** The blockers have agreed, so those that it supersedes can go. */
  takeOver(navigation: Navigation): void;
  /** Ends the work on the page that is about to go. */
  onNewPage(navigation: Navigation): void;
  /** Something to wait for, while the history stands at an entry that the user may not stay at. */
  waitForHistory(navigation: Navigation): Promise<unknown> | undefined;
}

/** Error pages that throw in turn use up their handlers. This bounds the rest, such as an interceptor that always throws. */
const MAX_ERROR_PAGES = 8;

export async function runStages(
  state: RouterState,
  navigation: Navigation,
  traffic: Traffic,
): Promise<NavigationResult> {
  const { request } = navigation;
  const { screen } = state;

  if (navigation.phase === 'asking') {
    if (await isBlocked(state, navigation, request.url)) return { status: 'blocked' };
    if (isOver(navigation)) return { status: 'cancelled' };
    traffic.takeOver(navigation);
  }
  // These two answer at the address of the page on show, wherever Back was about to lead.
  if (request.kind === 'action' || (request.refusal && !request.isRevisit)) state.position.undo();
  if (screen && request.kind === 'within page') {
    showWithinPage(state, navigation, screen);
    return { status: 'done' };
  }

  /** A layout that threw around the pending content will not be drawn a second time, so its error is kept. */
  let brokenLayout: Broken | undefined;
  const onProgress = watchForPending(state, navigation, async (pending) => {
    if (brokenLayout || traffic.waitForHistory(navigation)) return;
    const broken = await show(state, navigation, pending, traffic.onNewPage);
    if (broken && broken.depth < pending.content.layouts.length) brokenLayout = broken;
    else if (broken) console.error(broken.error);
    publish(state);
  });
  let destination: Destination = await load(state, navigation, onProgress);

  for (let errorPages = 0; destination.kind === 'page'; errorPages++) {
    clearTimeout(navigation.pendingTimer);
    if (wantsReload(state, navigation, destination) && (await reloadForChunk(state, navigation, destination)))
      return destination.result;
    if (!isInPlace(request))
      for (let wait = traffic.waitForHistory(navigation); wait; wait = traffic.waitForHistory(navigation)) await wait;

    const page: PageDestination = destination;
    const holdsBrokenLayout =
      brokenLayout && page.content.layouts[brokenLayout.depth] === state.screen?.layouts[brokenLayout.depth];
    const showing = holdsBrokenLayout ? brokenLayout : show(state, navigation, page, traffic.onNewPage);
    brokenLayout = undefined;
    const broken = showing instanceof Promise ? await showing : showing;
    if (!broken) return page.result;
    if (errorPages === MAX_ERROR_PAGES) return { status: 'failed', error: broken.error };
    destination = await loadErrorPage(state, navigation, page, broken);
  }

  if (destination.kind === 'stay') return destination.result;
  leaveApp(state, navigation, destination.url);
  return { status: 'done' };
}
