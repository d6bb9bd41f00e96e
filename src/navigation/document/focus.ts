// Leaves focus where a page load would leave a reader, and says which page that is.
import { findFragmentTarget } from '../../platform/fragment-target.js';
import type { Drawn, Screen } from '../screen.js';
import { createFocusMemory, focusTwin, tryToFocus } from './focus-targets.js';
import type { Arrival } from './presenter.js';

export interface FocusKeeper {
  /** Notes what the document holds. After `pending` content, the notes from before that stay. */
  beforeDraw(screen: Screen, arrival: Arrival, wasPending: boolean): void;
  /** An element of the new content. */
  findLandmark(changed: Drawn['changed']): Element;
  arrive(screen: Screen, arrival: Arrival, changed: Drawn['changed']): void;
  onLateContent(): void;
  moveWithinPage(fragment: string, moves: boolean, focused: Element | null): void;
}

const LANDMARKS = '[autofocus],h1';
/** How long a page's heading may take to come, and still get focus. */
const PATIENCE_MS = 10_000;
/** How long the announcement waits for it. */
const ANNOUNCE_MS = 1000;

const isHeading = (element: Element): boolean => element.localName === 'h1';

export function createFocusKeeper(announce: (heading?: Element) => void, signal: AbortSignal): FocusKeeper {
  let memory = createFocusMemory();
  let oldLandmarks: Element[] = [];
  /** What had focus when the modal on show was opened. */
  let opener: Element | null | undefined;
  /** While the page's heading or fragment is awaited, one more look for it. */
  let retry: (() => void) | undefined;
  let announceTimer: ReturnType<typeof setTimeout> | undefined;

  function stopWaiting(): void {
    retry = undefined;
    clearTimeout(announceTimer);
  }
  signal.addEventListener('abort', stopWaiting);

  /** In a component tree, the page's landmarks are those that were not there before. */
  function landmarksOf(changed: Element | 'unknown'): Element[] {
    if (changed !== 'unknown') return [...changed.querySelectorAll(LANDMARKS)];
    return [...document.querySelectorAll(LANDMARKS)].filter((element) => !oldLandmarks.includes(element));
  }

  const fallbackOf = (changed: Element | 'unknown'): Element =>
    changed === 'unknown'
      ? (document.querySelector('main h1') ??
        document.querySelector('main') ??
        document.querySelector('h1') ??
        document.body)
      : changed;

  function arriveAtPage(arrival: Arrival, changed: Element | 'unknown', moves: boolean): void {
    const deadline = Date.now() + PATIENCE_MS;
    let focused = document.activeElement;
    let isAnnounced = !arrival.announce;

    const look = (): void => {
      const landmarks = landmarksOf(changed);
      const heading = landmarks.find(isHeading);
      const target = arrival.fragment ? findFragmentTarget(arrival.fragment) : 'top';
      // Focus that the user or the page has moved meanwhile stays.
      if (moves && (document.activeElement === focused || document.activeElement === document.body)) {
        const autofocus = landmarks.filter((element) => element.hasAttribute('autofocus'));
        const candidates = [target, ...autofocus, ...landmarks.filter(isHeading), fallbackOf(changed)];
        candidates.some((candidate) => candidate instanceof Element && tryToFocus(candidate));
        focused = document.activeElement;
      }
      if (heading && !isAnnounced) {
        isAnnounced = true;
        clearTimeout(announceTimer);
        announce(heading);
      }
      if ((heading && target) || Date.now() > deadline) retry = undefined;
    };
    retry = look;
    look();

    if (isAnnounced) return;
    const announceAsItIs = (): void => announce([fallbackOf(changed)].find(isHeading));
    // A component tree may be showing a fallback, and its page's name is worth a short wait.
    if (changed === 'unknown' && !arrival.isSameRoute) announceTimer = setTimeout(announceAsItIs, ANNOUNCE_MS);
    else announceAsItIs();
  }

  return {
    beforeDraw(screen, arrival, wasPending) {
      if (arrival.kind !== 'redrawn') stopWaiting();
      if (!wasPending) memory = createFocusMemory();
      if (screen.modal) opener ??= arrival.link ?? document.activeElement;
      oldLandmarks = [...document.querySelectorAll(LANDMARKS)];
    },
    findLandmark(changed) {
      if (changed instanceof Element) return changed;
      return landmarksOf('unknown')[0] ?? fallbackOf('unknown');
    },
    arrive(screen, arrival, changed) {
      if (screen.modal) {
        // A dialog sees to its own focus, but for a field that has been built anew.
        if (arrival.isSameRoute) memory.restore();
        return;
      }
      const modalOpener = opener;
      opener = undefined;
      if (arrival.kind === 'first') return;
      if (arrival.kind === 'uncovered' && modalOpener && focusTwin(modalOpener)) return;

      // On the same route, a search box or a button keeps focus. A link to another path, or to a fragment, leads on.
      const hasFollowedLink = memory.wasOnLink && (!arrival.keepsPath || arrival.fragment !== '');
      const stays = arrival.focus === false || changed === 'none' || (arrival.isSameRoute && !hasFollowedLink);
      const hasStayed = stays && memory.restore();
      // A page that is drawn again loses the heading that it was given focus on.
      const wantsFocus = arrival.focus !== false || (arrival.kind === 'redrawn' && memory.wasOnHeading);
      const moves = wantsFocus && !hasStayed && !memory.hasMoved();
      if (changed !== 'none' && (moves || arrival.announce)) arriveAtPage(arrival, changed, moves);
    },
    onLateContent: () => retry?.(),
    moveWithinPage(fragment, moves, focused) {
      const target = moves ? findFragmentTarget(fragment) : focused;
      if (target instanceof Element && target !== document.body) tryToFocus(target);
    },
  };
}
