// Scrolls as a browser does between documents: to the top, to a fragment, or back to where the entry was left.
import type { RouterHistory } from '../../history/history.js';
import { findFragmentTarget, reveal } from '../../platform/fragment-target.js';
import type { Move } from './presenter.js';
import {
  createSavedPositions,
  type ScrollPosition,
  scrollBack,
  scrollContainers,
  scrollInstantly,
} from './scroll-positions.js';

export interface ScrollPlan {
  /** Whether the entry's saved position comes back, if it has one. That overrules the rest. */
  restores: boolean;
  /** The containers around this element go to their tops. */
  top?: Element;
  /** The fragment to show. For a page without one it is empty, and where the page is not to move, absent. */
  fragment?: string;
}

export interface Scroller {
  /** Notes where the entry on show is scrolled to. */
  save(): void;
  /** The same, and later calls wait for the next arrival or for the user's input. */
  hold(): void;
  /** Gives whether a saved position is coming back. */
  arrive(plan: ScrollPlan): boolean;
  moveWithinPage(move: Move): void;
}

/** How long content may take to reach the wanted position. */
const PATIENCE_MS = 10_000;

/** A fragment that names nothing, which takes `:target` away and moves nothing. */
const NO_TARGET = '#~';

export function createScroller(history: RouterHistory, signal: AbortSignal): Scroller {
  const saved = createSavedPositions();
  let shownKey = '';
  /** While a position is still being restored, or is held, the saved one is the truth. */
  let isSavedTrue = false;
  let frame = 0;

  const currentKey = (): string => history.key + history.url.pathname;

  function stopSettling(): void {
    isSavedTrue = false;
    cancelAnimationFrame(frame);
  }

  /** Tries in each frame, until the content is there, the user takes over or the time is up. */
  function keepTrying(attempt: () => boolean, deadline = Date.now() + PATIENCE_MS): void {
    if (attempt() || Date.now() > deadline) stopSettling();
    else frame = requestAnimationFrame(() => keepTrying(attempt, deadline));
  }

  function save(): void {
    if (!isSavedTrue) saved.save(shownKey);
  }

  /** Gives false if the fragment names nothing, or nothing yet. */
  function showFragment(fragment: string): boolean {
    const target = findFragmentTarget(fragment);
    if (!target) return false;
    if (history.showFragment?.(fragment)) return true;
    if (target === 'top') scrollInstantly(scrollContainers()[0]!, 0, 0);
    else reveal(target);
    return true;
  }

  function restore(positions: ScrollPosition[], fragment?: string): void {
    let awaitedFragment = fragment;
    isSavedTrue = true;
    keepTrying(() => {
      const focused = document.activeElement;
      if (awaitedFragment && showFragment(awaitedFragment)) awaitedFragment = undefined;
      // The user had moved on from the fragment, so it is `:target` again, but takes no focus.
      if (document.activeElement !== focused) (document.activeElement as HTMLElement | null)?.blur();
      return positions.map(scrollBack).every(Boolean);
    });
  }

  function arrive({ restores, top, fragment }: ScrollPlan): boolean {
    stopSettling();
    shownKey = currentKey();
    const positions = restores ? saved.find(shownKey) : undefined;
    // A layout can hold the last page's target.
    if (fragment !== undefined && document.querySelector(':target')) history.showFragment?.(NO_TARGET);

    if (positions) {
      restore(positions, fragment);
      return true;
    }
    if (top) for (const box of scrollContainers()) if (box.contains(top)) scrollInstantly(box, 0, 0);
    // Dragging the scroll bar takes over too, and has no event but the move itself.
    const start = window.scrollY;
    if (fragment) keepTrying(() => window.scrollY !== start || showFragment(fragment));
    return false;
  }

  const before = window.history.scrollRestoration;
  window.history.scrollRestoration = 'manual';
  signal.addEventListener('abort', () => {
    window.history.scrollRestoration = before;
    stopSettling();
  });
  for (const type of ['wheel', 'pointerdown', 'keydown'])
    window.addEventListener(type, stopSettling, { signal, passive: true });
  const store = (): void => {
    save();
    saved.store();
  };
  window.addEventListener('pagehide', store, { signal });

  return {
    save,
    hold() {
      save();
      stopSettling();
      isSavedTrue = true;
    },
    arrive,
    moveWithinPage({ isRevisit, fragment, scroll }) {
      // Back from an entry that other code pushed, such as a lightbox's, nothing has moved.
      const hasMoved = !isRevisit || currentKey() !== shownKey;
      const positions = isRevisit && hasMoved ? saved.find(currentKey()) : undefined;
      stopSettling();
      shownKey = currentKey();
      // Where the address bar holds the fragment, the browser has shown it already.
      const isShown = isRevisit && history.showFragment !== undefined;
      if (positions) restore(positions);
      else if (hasMoved && fragment && scroll !== false && !isShown) showFragment(fragment);
    },
  };
}
