// The fourth stage: the history and `router.current` take the new page.
import { readQuery } from '../../router/query.js';
import { RUN, type Run } from '../../router/run.js';
import { isInPlace, type Navigation } from '../navigation.js';
import { type Current, type Screen, topPage } from '../screen.js';
import { markOutOfDate, type RouterState } from '../state.js';
import type { PageDestination } from './load.js';

type HistoryEntry = NonNullable<PageDestination['entry']>;

export function commit(state: RouterState, navigation: Navigation, { content, entry }: PageDestination): Screen {
  const { history, visits, position, screen: before } = state;
  const { request } = navigation;
  const isRedrawn = isInPlace(request) && !entry;
  const hasPushed = !isRedrawn && write(state, navigation, entry);

  const { run, status } = topPage(content);
  const { params, route } = run.context;
  const { url, state: entryState } = position.offset === 0 ? history : state.current;
  const current = { url, params, query: readQuery(run.request.url), route, state: entryState, status };
  const beneath = content.modal && (before?.beneath ?? before?.current);
  // Spelt out, because spreading `content` here would take a fifth of a navigation's time.
  const screen = {
    layouts: content.layouts,
    page: content.page,
    modal: content.modal,
    current: leadToRun(current, run),
    beneath,
  };

  const isSamePage = content.page === before?.page;
  if (!isRedrawn) {
    const { pageId, depth } = visits.latest;
    const modalDepth = (request.isRevisit && visits.find(history.key)?.depth) || depth + (hasPushed ? 1 : 0);
    visits.add({ key: history.key, pageId: isSamePage ? pageId : pageId + 1, depth: content.modal ? modalDepth : 0 });
  }
  if (!isSamePage && request.kind !== 'recover') state.shownVersion = navigation.dataVersion;
  // The action may have changed what the page under the modal shows.
  if (isSamePage && request.kind === 'action') markOutOfDate(state);
  if (status === 200 && state.reloadedAt === url.pathname) state.reloadedAt = undefined;
  state.screen = screen;
  state.current = screen.current;
  return screen;
}

/** The page stays, and only its fragment or its entry is new. */
export function commitWithinPage(state: RouterState, navigation: Navigation, before: Screen): Screen {
  const { history, visits } = state;
  const { url, options } = navigation.request;
  const moved = state.position.offset;
  const hasPushed = write(state, navigation, { url, state: options.state });
  const { pageId, depth } = visits.latest;
  visits.add({ key: history.key, pageId, depth: before.modal ? depth + moved + (hasPushed ? 1 : 0) : 0 });

  const current = leadToRun({ ...state.current, url: history.url, state: history.state }, topPage(before).run);
  state.screen = { ...before, current };
  state.current = current;
  return state.screen;
}

/** Gives whether it added an entry. */
export function write(state: RouterState, navigation: Navigation, entry: HistoryEntry | undefined): boolean {
  const { history, position, presenter } = state;
  const { isRevisit, options } = navigation.request;
  // A navigation commits again after its `pending` content, and after content that threw.
  const hasCommitted = navigation.committedHref !== undefined;
  if (!hasCommitted) presenter?.saveScroll();

  let isPush = false;
  if (entry && entry.url.href !== navigation.committedHref) {
    const isThere = entry.url.href === history.url.href;
    isPush = !(isThere || isRevisit || hasCommitted || options.replace);
    if (isPush) history.push(entry.url, entry.state);
    else if (!(isThere && isRevisit)) history.replace(entry.url, entry.state);
  }
  navigation.committedHref = (entry ?? history).url.href;
  position.reset();
  return isPush;
}

/** Lets `layoutData` read the page's run, which `current` does not list among its keys. */
function leadToRun(current: Current, run: Run): Current {
  return run.layouts.length > 0 ? Object.defineProperty(current, RUN, { value: run }) : current;
}
