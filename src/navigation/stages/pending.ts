// Beside the third stage: a route's `pending` content stands in for it while it loads.
import type { Handler } from '../../router/context.js';
import { loadedLayouts, type Run } from '../../router/run.js';
import { keyOf, place } from '../compose.js';
import { isInPlace, isOver, type Navigation } from '../navigation.js';
import { PENDING_STATUS, topPage } from '../screen.js';
import type { RouterState } from '../state.js';
import type { PageDestination } from './load.js';

/** Gives the function that hears of the pipeline's progress. It calls `show` once the navigation has proved slow. */
export function watchForPending(
  state: RouterState,
  navigation: Navigation,
  show: (pending: PageDestination) => Promise<void>,
): (run: Run) => void {
  let showsAt: number | undefined;

  async function showPending(run: Run): Promise<void> {
    const render = findPending(state, run);
    if (!render || isOver(navigation)) return;
    const page = { key: 'pending', content: render(run.context), status: PENDING_STATUS, run };
    const entry = { url: navigation.url, state: run.request.state };
    await show({ kind: 'page', content: place(state.screen, page), entry, result: { status: 'done' } });
  }

  return (run) => {
    const { entry, request, scopes } = run;
    if (isOver(navigation) || request.cancellation.isCancelled) return;
    clearTimeout(navigation.pendingTimer);
    if (request.method !== 'GET' || isInPlace(navigation.request)) return;
    if (!entry?.pending && !scopes.some(({ layouts }) => layouts.some(({ pending }) => pending))) return;
    // With nothing on show there is nothing to flicker. Even so, a timer lets a page that needs no waiting go first.
    showsAt ??= Date.now() + (navigation.request.kind === 'start' ? 0 : state.pendingDelay);
    navigation.pendingTimer = setTimeout(
      () => showPending(run).catch(console.error),
      Math.max(0, showsAt - Date.now()),
    );
  };
}

/** What can stand in for the page now, without taking away anything that is going to stay. */
function findPending({ screen }: RouterState, run: Run): Handler | undefined {
  const { entry, context, scopes } = run;
  if (screen && topPage(screen).key === keyOf(run)) return undefined;
  if (context.isModal) return entry?.pending;
  const loading = scopes.flatMap(({ layouts }) => layouts)[loadedLayouts(run).length];
  if (loading && screen?.layouts.some(({ layout }) => layout === loading)) return undefined;
  return loading?.pending ?? entry?.pending;
}
