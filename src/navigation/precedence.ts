// Which navigation gives way to which. What does not leave the page never cancels a save.
import { isInPlace, isQuiet, isTraversal, type Navigation, type NavigationRequest } from './navigation.js';

/** Whether a request ends an older navigation at once, before its own blockers have answered. */
export function interrupts(request: NavigationRequest, older: Navigation): boolean {
  if (isInPlace(request)) return false;
  // The history has moved on from the entry that the older one was about to show.
  if (isTraversal(request) && isTraversal(older.request)) return true;
  return older.phase === 'asking';
}

/** Whether a request that may go ahead ends an older navigation. */
export function supersedes(request: NavigationRequest, { request: older, phase }: Navigation): boolean {
  // An app asks for a refresh when all that was loading is wrong, as after signing out.
  const isLoadingPage = phase === 'running' && (older.kind === 'page' || older.kind === 'start');
  if (isInPlace(request)) return isInPlace(older) || (request.kind === 'refresh' && isLoadingPage);
  if (request.kind === 'within page') return !isInPlace(older) && older.kind !== 'action';
  // Quiet work goes on until another page is on show, which may never happen.
  return !isQuiet(older);
}
