import type { RouterHistory } from '../../history/history.js';
import { withoutFragment } from '../../platform/fragment.js';
import { findNavigationApi } from '../../platform/navigation-api.js';

/** The state of the history entry that an opening adds. */
export const OPENED = 'lightbox';

/** One way to give pictures addresses: in the fragment, or through an app's routes. */
export interface Scheme {
  stack: RouterHistory;
  /** Whether an opening may add an entry to the history. */
  mayWrite(): boolean;
  /** The whole address that opens a picture for someone else. */
  linkTo(element: Element): string;
  /** The picture that the current address names, if the page holds it. */
  locate(): Element | undefined;
  /** Writes a picture's address with the state `OPENED`, and gives it. A picture that is not on the page has none. */
  write(element: Element | undefined, replace: boolean): URL;
  /** Turns the current entry, which names this picture, into that of the page beneath it. */
  uncover(element: Element): void;
  /** Whether the address is about to change. */
  isBusy?(): boolean;
  /** Takes back a write that has not yet reached the history. */
  cancel?(): void;
}

/**
 * Gives each opening one history entry, whose address follows the picture on show, where the scheme allows it.
 * When the address changes from outside, by Back say, `follow` gets its picture, or nothing if the viewer must close.
 */
export function trackAddress(scheme: Scheme, follow: (element?: Element) => void, signal: AbortSignal) {
  const { stack } = scheme;
  let written: URL | undefined;
  // The page's address, while the viewer is open over it with no entry of its own.
  let covered: string | undefined;
  // Going back takes time. What is shown meanwhile is written once it has ended.
  let isLeaving = false;
  let postponed: (() => void) | undefined;
  let stopListening: (() => void) | undefined;

  // Other scripts overwrite the state, or tidy the query, of whatever entry is current.
  const isOurEntry = () =>
    stack.state === OPENED || (stack.url.pathname === written?.pathname && stack.url.hash === written.hash);

  /** The viewer has opened on this picture, or moved to it. */
  function show(element: Element | undefined) {
    listenIfAllowed();
    if (isLeaving) postponed = () => show(element);
    else if (isOurEntry() || (!covered && scheme.mayWrite())) written = scheme.write(element, isOurEntry());
    else covered = withoutFragment(stack.url);
  }

  /** The viewer is closing. */
  function hide() {
    postponed = covered = undefined;
    if (!isLeaving && isOurEntry()) {
      isLeaving = true;
      stack.go(-1);
    } else if (written) scheme.cancel?.();
    written = undefined;
  }

  /** The address or the page may have changed. */
  function check() {
    listenIfAllowed();
    if (isLeaving || scheme.isBusy?.() || (written && isOurEntry())) return;
    written = undefined;
    const element = scheme.locate();
    if (!element && covered === withoutFragment(stack.url)) return;
    // A shared link has no entry beneath it. The page becomes one, so that Back closes the viewer.
    if (element && !isOurEntry()) scheme.uncover(element);
    follow(element);
  }

  function onMove(delta: number) {
    const resume = postponed;
    const wasLeaving = isLeaving;
    isLeaving = false;
    written = postponed = covered = undefined;
    if (wasLeaving) {
      // Links followed within the page can pile several entries of ours on each other.
      hide();
      resume?.();
    } else {
      if (delta > 0 && scheme.mayWrite() && scheme.locate()) stack.replace(stack.url, OPENED);
      check();
    }
  }

  /** Listening may stamp the current entry, which must not happen to another router's. */
  function listenIfAllowed() {
    if (scheme.mayWrite() || isOurEntry()) stopListening ??= stack.listen(onMove);
  }

  /** With no entry to leave, Back can still close the viewer alone, where the browser lets us cancel it. */
  function catchBack(event: NavigateEvent) {
    if (!covered || event.navigationType !== 'traverse' || !event.cancelable) return;
    event.preventDefault();
    follow();
  }

  findNavigationApi()?.addEventListener('navigate', catchBack, { signal });
  window.addEventListener('popstate', () => stopListening || onMove(0), { signal });
  signal.addEventListener('abort', () => stopListening?.());

  return { show, hide, check };
}
