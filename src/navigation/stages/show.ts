// The fifth stage: commits and draws in one step, so that an interceptor's snapshot of the old page is of a whole one.
import { fragmentOf, isSameDocument } from '../../platform/fragment.js';
import { intercept } from '../../router/hooks.js';
import type { Arrival } from '../document/presenter.js';
import { isInPlace, isOver, type Navigation } from '../navigation.js';
import { type Broken, type Screen, topPage } from '../screen.js';
import type { RouterState } from '../state.js';
import { commit, commitWithinPage } from './commit.js';
import type { PageDestination } from './load.js';

/** Gives what went wrong, if anything did. It only gives a promise where something has to be waited for. */
export function show(
  state: RouterState,
  navigation: Navigation,
  destination: PageDestination,
  onNewPage: (navigation: Navigation) => void,
): Broken | undefined | Promise<Broken | undefined> {
  const { content } = destination;
  const page = topPage(content);
  const asBroken = (error: unknown): Broken => ({
    kind: 'broken',
    error,
    depth: content.layouts.length + (content.modal ? 1 : 0),
  });
  let drawing: Broken | undefined | Promise<Broken | undefined>;

  function commitAndDraw(): unknown {
    // A refresh that was redirected has no entry to replace while Back or Forward is under way.
    const hasNoEntry = isInPlace(navigation.request) && destination.entry && state.position.offset !== 0;
    if (isOver(navigation) || hasNoEntry) return undefined;
    if (!isInPlace(navigation.request)) onNewPage(navigation);
    const before = state.screen;
    const screen = commit(state, navigation, destination);
    drawing = state.presenter?.show(screen, describeArrival(navigation, destination, before));
    // The interceptors hear of it too.
    if (drawing && 'error' in drawing) throw drawing.error;
    return drawing;
  }

  try {
    const waiting = intercept(state.table.hooks.interceptors.render, page.run.context, commitAndDraw);
    return waiting === drawing
      ? drawing
      : Promise.resolve(waiting).then(
          () => drawing,
          (error) => drawing ?? asBroken(error),
        );
  } catch (error) {
    return drawing ?? asBroken(error);
  }
}

export function showWithinPage(state: RouterState, navigation: Navigation, before: Screen): void {
  const { options, isRevisit, url } = navigation.request;
  const screen = commitWithinPage(state, navigation, before);
  state.presenter?.moveWithinPage(screen, { ...options, isRevisit, fragment: fragmentOf(url) });
}

function describeArrival(
  { request, from, url }: Navigation,
  { content, entry }: PageDestination,
  before: Screen | undefined,
): Arrival {
  const { options, kind, isRevisit, link } = request;
  const page = topPage(content);
  const keepsPath = (entry?.url ?? from).pathname === from.pathname;
  // Replacing only the query, as a search box does, is no new page. Neither is a refresh.
  const byDefault = options.replace && keepsPath ? false : undefined;
  const closesModal = before?.beneath && !content.modal && isSameDocument(url, before.beneath.url);
  return {
    kind: kind === 'start' ? 'first' : isInPlace(request) && !entry ? 'redrawn' : closesModal ? 'uncovered' : 'new',
    isRevisit,
    isSameRoute: before !== undefined && topPage(before).key === page.key,
    keepsPath,
    fragment: entry ? fragmentOf(entry.url) : '',
    scroll: options.scroll ?? byDefault ?? page.run.entry?.scroll,
    focus: options.focus ?? byDefault ?? page.run.entry?.focus,
    announce: (options.focus ?? byDefault) !== false,
    link,
  };
}
