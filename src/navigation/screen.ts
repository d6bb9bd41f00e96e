import type { RouterHistory } from '../history/history.js';
import type { Layout, Outcome } from '../router/pipeline.js';
import { createAnnouncer, moveFocus } from './accessibility.js';
import { markCurrentLinks } from './links.js';
import { createOutlets, type Render } from './outlet.js';
import { createScrollRestoration, fragmentTarget } from './scroll-restoration.js';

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

/** All that a navigation does to the document. */
export interface Screen {
  layouts(): Layout[];
  setBusy(busy: boolean): void;
  /** Call it before the address changes. */
  save(): void;
  /** Without an outcome, only the fragment has changed. */
  show(arrival: Arrival, outcome?: Outcome): void;
}

export function createScreen(
  history: RouterHistory,
  options: ScreenOptions,
  isCurrent: (href: string) => boolean,
  stopping: AbortController,
): Screen {
  const outlets = createOutlets(options.outlet, options.render);
  const scrolling = options.scroll === false ? undefined : createScrollRestoration(stopping);
  const announce = options.announce === false ? undefined : createAnnouncer(stopping);
  const plainTitle = document.title;
  let shown: Outcome | undefined;
  let shownKey: string | undefined;
  stopping.signal.addEventListener('abort', outlets.clear);

  return {
    layouts: outlets.layouts,
    setBusy: (busy) =>
      busy ? options.outlet?.setAttribute('aria-busy', 'true') : options.outlet?.removeAttribute('aria-busy'),
    save: () => scrolling?.save(),
    show(arrival, outcome) {
      const { url, key } = history;
      const focused = document.activeElement;
      const left = shown;
      let changed: Element | undefined;
      if (outcome) {
        if (outcome.title !== undefined || document.title === left?.title) document.title = outcome.title ?? plainTitle;
        shown = outcome;
        changed =
          outlets.show(outcome.layouts, outcome.value, outcome.context) ?? (options.outlet ? undefined : document.body);
      }
      markCurrentLinks(isCurrent);

      // A route that asks to be left alone, such as a dialog, is left alone on the way back to its layout too.
      const inSameLayout = !!outcome?.layouts[0] && outcome.layouts.at(-1) === left?.layouts.at(-1);
      const wants = (manner: keyof Manners): boolean =>
        arrival[manner] ??
        (outcome?.entry?.[manner] !== false &&
          !(inSameLayout && left?.entry?.[manner] === false) &&
          options[manner] !== false);

      // Back from an entry that other code pushed, such as a lightbox's, nothing has moved.
      const moves = arrival.revisit ? !!outcome || key !== shownKey : wants('scroll') && (!outcome || !!changed);
      const toTop = !arrival.first && wants('scroll') ? changed : undefined;
      scrolling?.arrive(key + url.pathname, moves, url, toTop, arrival.revisit);
      shownKey = key;
      if (arrival.first) return;

      const fragment = fragmentTarget(url);
      const pageTookFocus =
        document.activeElement !== focused &&
        changed?.contains(document.activeElement) &&
        document.activeElement !== document.body;
      if (wants('focus') && !pageTookFocus && (changed || (fragment && !arrival.revisit)))
        moveFocus(changed!, fragment);
      if (changed && arrival.focus !== false)
        announce?.(outcome!.title ?? changed.querySelector('h1')?.textContent ?? document.title);
    },
  };
}
