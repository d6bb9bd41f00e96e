// Begins and ends navigations, and holds those that are under way.
import { Canceller } from '../router/cancellation.js';
import { emit, type NavigationResult } from '../router/hooks.js';
import {
  isInPlace,
  isOver,
  isQuiet,
  isTraversal,
  type Navigation,
  type NavigationRequest,
  type Traffic,
} from './navigation.js';
import { interrupts, supersedes } from './precedence.js';
import { runStages } from './run-stages.js';
import { topPage } from './screen.js';
import { mustAsk } from './stages/ask-blockers.js';
import { resolveInPlace } from './stages/resolve.js';
import { isOutOfDate, publish, type RouterState, showsPending } from './state.js';

export interface Navigator {
  /** The navigations under way, the oldest first. */
  readonly live: readonly Navigation[];
  /** The latest that the user waits for. */
  readonly pending: Navigation | undefined;
  go(request: NavigationRequest): Promise<NavigationResult>;
  cancel(test: (navigation: Navigation) => boolean): void;
  /** Loads the page on show again, quietly. Settles once no such work is left. */
  revalidate(): Promise<void>;
  /** Loads the page that `pending` content stands in for, if no navigation is doing that any more. */
  resume(): void;
}

export function createNavigator(state: RouterState): Navigator {
  const { hooks } = state.table;
  const live: Navigation[] = [];

  const leadsAway = ({ request }: Navigation): boolean => !isInPlace(request);
  const findPending = (): Navigation | undefined =>
    live.findLast(leadsAway) ?? live.find(({ request }) => !isQuiet(request));

  function cancel(test: (navigation: Navigation) => boolean): void {
    // A listener that hears of one cancelling may begin another navigation, so the list is read again each time.
    for (let found = live.find(test); found; found = live.find(test)) finish(found, { status: 'cancelled' });
  }

  const traffic: Traffic = {
    takeOver(navigation) {
      navigation.phase = 'running';
      cancel((older) => older !== navigation && !isOver(navigation) && supersedes(navigation.request, older));
    },
    onNewPage: (navigation) => cancel((other) => other !== navigation && isInPlace(other.request)),
    waitForHistory(navigation) {
      const question = live.find((other) => other !== navigation && other.phase === 'asking');
      return question && isTraversal(question.request) ? question.result : state.position.returning;
    },
  };

  function go(request: NavigationRequest): Promise<NavigationResult> {
    const asks = mustAsk(state, request);
    const dropsMove =
      !isTraversal(request) && live.some((older) => isUnagreedMove(older) && interrupts(request, older));
    cancel((older) => interrupts(request, older) || (!asks && supersedes(request, older)));
    if (dropsMove) state.position.undo();

    const navigation = createNavigation(state, request, asks ? 'asking' : 'running');
    live.push(navigation);
    if (!isQuiet(request)) {
      state.presenter?.setBusy(true);
      emit(hooks, 'start', { method: request.method, url: request.url });
    }
    if (!isOver(navigation))
      runStages(state, navigation, traffic).then(
        (result) => finish(navigation, result),
        (error) => finish(navigation, { status: 'failed', error }),
      );
    return navigation.result;
  }

  /** It does not wait for a cancelled loader, which may never end. */
  function finish(navigation: Navigation, result: NavigationResult): void {
    if (isOver(navigation)) return;
    const { request } = navigation;
    navigation.phase = 'over';
    live.splice(live.indexOf(navigation), 1);
    clearTimeout(navigation.pendingTimer);
    state.presenter?.setBusy(findPending() !== undefined);

    if (result.status === 'cancelled') navigation.canceller.cancel();
    // If the history has moved and no page is going to follow it, it goes back.
    else if (isTraversal(request) || !live.some(leadsAway)) state.position.undo();

    navigation.resolve(result);
    if (!isQuiet(request)) emit(hooks, 'end', { method: request.method, url: request.url, ...result });
    publish(state);
    if (result.status !== 'cancelled' && live.length === 0) catchUp(navigation, result);
  }

  /** Sees to a page that the navigations have left unfinished or out of date. */
  function catchUp({ request, committedHref }: Navigation, { status }: NavigationResult): void {
    if (isInPlace(request) || !state.screen) return;
    if (request.kind === 'action' || status === 'blocked') resume();
    if (committedHref !== undefined && (isOutOfDate(state) || topPage(state.screen).run.isStale)) revalidate();
  }

  function resume(): void {
    if (showsPending(state) && live.length === 0) go(resolveInPlace(state, 'refresh'));
  }

  async function revalidate(): Promise<void> {
    // A page that is still loading has its turn on arrival. An action's answer cannot be asked for again.
    if (!state.screen || showsPending(state) || topPage(state.screen).run.request.method !== 'GET') return;
    go(resolveInPlace(state, 'revalidate'));
    const findInPlace = (): Navigation | undefined => live.find(({ request }) => isInPlace(request));
    for (let latest = findInPlace(); latest; latest = findInPlace()) await latest.result;
  }

  return {
    live,
    revalidate,
    resume,
    get pending() {
      return findPending();
    },
    go,
    cancel,
  };
}

const isUnagreedMove = ({ request, phase }: Navigation): boolean => phase === 'asking' && isTraversal(request);

function createNavigation(state: RouterState, request: NavigationRequest, phase: Navigation['phase']): Navigation {
  let resolve!: Navigation['resolve'];
  const result = new Promise<NavigationResult>((settle) => {
    resolve = settle;
  });
  return {
    request,
    from: state.current.url,
    result,
    resolve,
    url: request.url,
    phase,
    canceller: new Canceller(),
    dataVersion: state.dataVersion,
    committedHref: undefined,
    pendingTimer: undefined,
  };
}
