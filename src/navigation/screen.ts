import type { RouterHistory } from '../history/history.js';
import type { Outcome } from '../router/pipeline.js';
import { createAnnouncer, moveFocus } from './accessibility.js';
import { markCurrentLinks } from './links.js';
import { type Render, release, type Slot, show } from './outlet.js';
import { createScrollRestoration, fragmentTarget, type ScrollRestoration } from './scroll-restoration.js';

export interface Manners {
  /** `false` leaves the scroll position alone. */
  scroll?: boolean;
  /** `false` leaves focus where it is. */
  focus?: boolean;
}

export interface ScreenOptions extends Manners {
  /** The element that pages are shown in. */
  outlet?: Element | null;
  render?: Render;
  /** `false` keeps new pages from being announced to screen readers. */
  announce?: boolean;
}

export interface Arrival extends Manners {
  /** Whether the entry existed before: after Back, Forward or a reload. */
  revisit?: boolean;
  /** Whether it is the document's first page. */
  first?: boolean;
}

/** An outcome inside layouts knows how to show itself. It gives the outermost element whose content has changed. */
export interface Showable extends Outcome {
  show?(slot: Slot): Element | undefined;
}

/** All that a navigation does to the document. */
export interface Screen {
  /** Its outlet is absent if the router has none. */
  slot: Slot;
  /** Notes the scroll position. Call it before the address changes. */
  save?: ScrollRestoration['save'];
  /** Without an outcome, only the fragment has changed. */
  show(arrival: Arrival, outcome?: Showable): void;
}

export function createScreen(
  history: RouterHistory,
  options: ScreenOptions,
  isCurrent: (href: string) => boolean,
  stopping: AbortController,
): Screen {
  const { outlet, render } = options;
  const slot = { outlet, render } as Slot;
  const scrolling = options.scroll === false ? undefined : createScrollRestoration(stopping);
  const announce = options.announce === false ? undefined : createAnnouncer(stopping);
  const plainTitle = document.title;
  let ownTitle: string | undefined;
  let shownKey: string | undefined;
  stopping.signal.addEventListener('abort', () => release(slot));

  return {
    slot,
    save: scrolling?.save,
    show(arrival, outcome) {
      const { url, key } = history;
      const { first, revisit } = arrival;
      const focused = document.activeElement;

      let changed: Element | undefined;
      if (outcome) {
        if (outcome.title || document.title === ownTitle) document.title = outcome.title ?? plainTitle;
        ownTitle = outcome.title;
        changed = !outlet
          ? document.body
          : outcome.show
            ? outcome.show(slot)
            : show(slot, outcome.value, outcome.context);
      }
      markCurrentLinks(isCurrent);

      const wants = (manner: keyof Manners): unknown =>
        (changed || !outcome) && (arrival[manner] ?? outcome?.entry?.[manner] ?? options[manner] ?? true);

      // Back from an entry that other code pushed, such as a lightbox's, nothing has moved.
      const moves = !!outcome || !revisit || key !== shownKey;
      const scrolls = moves && wants('scroll');
      scrolling?.arrive(
        key + url.pathname,
        moves && revisit,
        scrolls ? url : undefined,
        scrolls && !first ? changed : undefined,
      );
      shownKey = key;
      if (first) return;

      const pageTookFocus = ![focused, document.body].includes(document.activeElement);
      if (wants('focus') && !pageTookFocus && (changed || !revisit)) moveFocus(fragmentTarget(url), changed);
      if (changed && arrival.focus !== false)
        announce?.(outcome!.title ?? changed.querySelector('h1')?.textContent ?? document.title);
    },
  };
}
