// The last stage: all that a navigation does to the document. The content is drawn, then title, scroll and focus settle.
import type { ArrivalOptions } from '../navigation.js';
import { type Broken, type Display, type Drawn, PENDING_STATUS, type Screen, topPage } from '../screen.js';
import type { RouterState } from '../state.js';
import { createAnnouncer } from './announcer.js';
import { createLinkMarker } from './current-links.js';
import { createFocusKeeper } from './focus.js';
import { watchLateContent } from './late-content.js';
import { createScroller } from './scroll.js';
import { createTitleKeeper } from './title.js';

export interface PresenterOptions extends ArrivalOptions {
  /** `false` keeps new pages from being announced to screen readers. */
  announce?: boolean;
  /** `false` leaves the page's links alone, as a widget with a memory history should. */
  links?: boolean;
}

export interface Move extends ArrivalOptions {
  /** Whether the entry existed before: after Back, Forward or a reload. */
  isRevisit: boolean;
  /** As it was asked for, with its `#`. A browser cuts a text fragment off the address. */
  fragment: string;
}

export interface Arrival extends Move {
  /** The document's first page, a new one, the one on show again, or the one that was under a modal. */
  kind: 'first' | 'new' | 'redrawn' | 'uncovered';
  isSameRoute: boolean;
  keepsPath: boolean;
  announce: boolean;
  link?: Element;
}

export interface Presenter {
  setBusy(isBusy: boolean): void;
  /** Notes the scroll position. Call it before the address changes. */
  saveScroll(): void;
  /** The same, for a move that the browser is about to make by itself. */
  holdScroll(): void;
  show(screen: Screen, arrival: Arrival): Broken | undefined | Promise<Broken | undefined>;
  moveWithinPage(screen: Screen, move: Move): void;
}

const isPending = ({ current }: Screen): boolean => current.status === PENDING_STATUS;

export function createPresenter(
  state: RouterState,
  display: Display,
  options: PresenterOptions,
  signal: AbortSignal,
): Presenter {
  const { outlet } = display;
  const titles = createTitleKeeper();
  const scroller = options.scroll === false ? undefined : createScroller(state.history, signal);
  const announcer = options.announce === false ? undefined : createAnnouncer(outlet, signal);
  const links = createLinkMarker(state, options.links === false ? (outlet ?? null) : document, signal);
  const focus = createFocusKeeper((heading) => announcer?.announce(titles.describe(heading)), signal);
  const lateContent = watchLateContent(signal, (added) => {
    for (const element of added) links.markInside(element);
    focus.onLateContent();
  });
  let latest: Screen | undefined;
  signal.addEventListener('abort', () => display.clear());

  function settle(screen: Screen, arrival: Arrival, drawn: Drawn | Broken): Broken | undefined {
    if (screen !== latest || signal.aborted) return undefined;
    if (drawn.kind === 'broken') return drawn;
    lateContent.forget();
    links.markAll();

    const { changed } = drawn;
    // While a modal is open, the scroll position is that of the page under it.
    const isRestored = arrival.kind !== 'redrawn' && !screen.modal && scrollTo(screen, arrival, changed);
    const fragment = isRestored ? '' : arrival.fragment;
    if (!isPending(screen))
      focus.arrive(screen, { ...arrival, fragment, focus: arrival.focus ?? options.focus }, changed);
    return undefined;
  }

  /** Gives whether the entry's saved position is coming back. */
  function scrollTo(
    screen: Screen,
    { kind, isRevisit, scroll, fragment }: Arrival,
    changed: Drawn['changed'],
  ): boolean {
    const isOwnPage = kind !== 'uncovered';
    const scrolls = isOwnPage && changed !== 'none' && scroll !== false;
    const isRestored = scroller?.arrive({
      restores: isOwnPage && isRevisit,
      fragment: scrolls && !isPending(screen) ? fragment : undefined,
      top: scrolls && kind !== 'first' ? focus.findLandmark(changed) : undefined,
    });
    return isRestored === true;
  }

  return {
    setBusy(isBusy) {
      if (isBusy) outlet?.setAttribute('aria-busy', 'true');
      else outlet?.removeAttribute('aria-busy');
    },
    saveScroll: () => scroller?.save(),
    holdScroll: () => scroller?.hold(),
    show(screen, arrival) {
      const wasPending = latest !== undefined && isPending(latest);
      latest = screen;
      focus.beforeDraw(screen, arrival, wasPending);
      // Before the content, which can then set a title of its own.
      titles.set(topPage(screen).run.title ?? screen.page.run.title);
      const drawing = display.draw(screen);
      if (drawing instanceof Promise) return drawing.then((drawn) => settle(screen, arrival, drawn));
      return settle(screen, arrival, drawing);
    },
    moveWithinPage(screen, move) {
      display.update?.(screen);
      links.markAll();
      const focused = document.activeElement;
      scroller?.moveWithinPage(move);
      if (!move.isRevisit) focus.moveWithinPage(move.fragment, move.focus ?? options.focus ?? true, focused);
    },
  };
}
