import type { RouterHistory } from '../../history/history.js';

/** The state of the history entry that an opening adds. */
export const OPENED = 'lightbox';

/** One way to give pictures addresses: in the fragment, or through an app's routes. */
export interface Scheme {
  stack: RouterHistory;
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
 * Gives each opening one history entry, whose address follows the picture on show.
 * When the address changes from outside, by Back say, `follow` gets its picture, or nothing if the viewer must close.
 */
export function trackAddress(scheme: Scheme, follow: (element?: Element) => void, signal: AbortSignal) {
  const { stack } = scheme;
  let written: URL | undefined;
  // Going back takes time. What is shown meanwhile is written once it has ended.
  let isLeaving = false;
  let postponed: (() => void) | undefined;

  // Other scripts overwrite the state, or tidy the query, of whatever entry is current.
  const isOurEntry = () =>
    stack.state === OPENED || (stack.url.pathname === written?.pathname && stack.url.hash === written.hash);

  /** The viewer has opened on this picture, or moved to it. */
  function show(element: Element | undefined) {
    if (isLeaving) postponed = () => show(element);
    else written = scheme.write(element, isOurEntry());
  }

  /** The viewer is closing. */
  function hide() {
    postponed = undefined;
    if (!isLeaving && isOurEntry()) {
      isLeaving = true;
      stack.go(-1);
    } else if (written) scheme.cancel?.();
    written = undefined;
  }

  /** The address or the page may have changed. */
  function check() {
    if (isLeaving || scheme.isBusy?.() || (written && isOurEntry())) return;
    written = undefined;
    const element = scheme.locate();
    // A shared link has no entry beneath it. The page becomes one, so that Back closes the viewer.
    if (element && !isOurEntry()) scheme.uncover(element);
    follow(element);
  }

  const stop = stack.listen((delta) => {
    const resume = postponed;
    const wasLeaving = isLeaving;
    isLeaving = false;
    written = postponed = undefined;
    if (wasLeaving) {
      // Links followed within the page can pile several entries of ours on each other.
      hide();
      resume?.();
    } else {
      if (delta > 0 && scheme.locate()) stack.replace(stack.url, OPENED);
      check();
    }
  });
  signal.addEventListener('abort', stop);

  return { show, hide, check };
}
