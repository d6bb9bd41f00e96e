// Which navigation gives way to which. What does not leave the page never cancels a save.
import { isInPlace, isQuiet, isTraversal, type Navigation, type NavigationRequest } from './navigation.js';

/** Whether a request ends an older navigation at once, before its own blockers have answered. */
export function interrupts(request: NavigationRequest, older: Navigation): boolean {
  if (isQuiet(request)) return false;
  // The history has moved on from the entry that the older one was about to show.
  if (isTraversal(request) && isTraversal(older.request)) return true;
  if (older.phase !== 'asking') return false;
  // A refresh needs the page's own address back. Any other question can stay open beside it.
  return request.kind !== 'refresh' || isTraversal(older.request);
}

/** Whether a request that may go ahead ends an older navigation. */
export function supersedes(request: NavigationRequest, { request: older }: Navigation): boolean {
  if (isInPlace(request)) return isInPlace(older);
  if (request.kind === 'within page') return !isInPlace(older) && older.kind !== 'action';
  // Quiet work goes on until another page is on show, which may never happen.
  return !isQuiet(older);
}
