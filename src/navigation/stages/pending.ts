// Beside the third stage: a route's `pending` content stands in for it while it loads.
import type { Handler } from '../../router/context.js';
import { loadedLayouts, type Run } from '../../router/run.js';
import { keyOf, place } from '../compose.js';
import { isInPlace, isOver, type Navigation, type Traffic } from '../navigation.js';
import { type Broken, type Content, PENDING_STATUS, topPage } from '../screen.js';
import { publish, type RouterState } from '../state.js';
import { show } from './show.js';

export interface Pending {
  /** Hears of the pipeline's progress, and shows what it can once the navigation has proved slow. */
  onProgress(run: Run): void;
  /** The page has loaded. If one of its layouts has thrown already, and so will not be drawn again, this gives its error. */
  end(content: Content): Broken | undefined;
}

export function createPending(state: RouterState, navigation: Navigation, traffic: Traffic): Pending {
  let showsAt: number | undefined;
  let brokenLayout: Broken | undefined;

  async function showPending(run: Run): Promise<void> {
    const render = findPending(state, run);
    if (!render || brokenLayout || isOver(navigation) || traffic.waitForHistory(navigation)) return;
    const content = place(state.screen, { key: 'pending', content: render(run.context), status: PENDING_STATUS, run });
    const entry = { url: navigation.url, state: run.request.state };
    const broken = await show(
      state,
      navigation,
      { kind: 'page', content, entry, result: { status: 'done' } },
      traffic.onNewPage,
    );
    publish(state);
    if (broken && broken.depth >= content.layouts.length) throw broken.error;
    brokenLayout = broken;
  }

  return {
    onProgress(run) {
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
    },
    end({ layouts }) {
      clearTimeout(navigation.pendingTimer);
      const broken = brokenLayout;
      brokenLayout = undefined;
      return broken && layouts[broken.depth] === state.screen?.layouts[broken.depth] ? broken : undefined;
    },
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
