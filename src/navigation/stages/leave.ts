// In place of the last stages: the browser loads a new document.
import { isMissingChunk } from '../../platform/missing-chunk.js';
import { isOver, type Navigation } from '../navigation.js';
import { topPage } from '../screen.js';
import type { RouterState } from '../state.js';
import { write } from './commit.js';
import type { PageDestination } from './load.js';

const UNLOAD_MS = 1000;

function loadDocument(state: RouterState, url?: URL, replace?: boolean): void {
  state.position.reset();
  state.mayUnloadUntil = Date.now() + UNLOAD_MS;
  state.history.load?.(url, replace);
}

export function leaveApp(state: RouterState, { request, committedHref }: Navigation, url: URL): void {
  loadDocument(state, url, request.options.replace || request.isRevisit || committedHref !== undefined);
}

/** After a deploy, only a new document knows the new chunks. It gets one try, and never at the cost of a form's input. */
export function wantsReload(
  state: RouterState,
  { request, url }: Navigation,
  { content, result }: PageDestination,
): boolean {
  if (!state.history.load || topPage(content).run.request.method !== 'GET' || !isMissingChunk(result.error))
    return false;
  const hasHadItsTry = request.kind === 'start' ? state.reloadedAt !== undefined : state.reloadedAt === url.pathname;
  return !hasHadItsTry;
}

/** Gives false if the server is out of reach, where a reload would end on the browser's own error page. */
export async function reloadForChunk(
  state: RouterState,
  navigation: Navigation,
  { entry }: PageDestination,
): Promise<boolean> {
  const canLoad = (await state.history.canLoad?.()) ?? true;
  if (!canLoad || isOver(navigation)) return false;
  write(state, navigation, entry);
  loadDocument(state);
  return true;
}
