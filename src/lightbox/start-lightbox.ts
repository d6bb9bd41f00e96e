import { type Scheme, trackAddress } from './addresses/address.js';
import { describe } from './discovery/describe.js';
import type { Finder } from './discovery/finder.js';
import { giveKeyboardAccess } from './discovery/keyboard-access.js';
import { findSources } from './discovery/sources.js';
import type { Settings } from './options.js';
import type { Picture } from './picture.js';
import { listenForTriggers } from './triggers.js';
import { findHost, prepareHost } from './viewer/host.js';
import { openViewer, type Viewer } from './viewer/viewer.js';

/** A picture that need not be on the page. */
export interface LightboxItem {
  src: string;
  /** Shown as text. */
  caption?: string | undefined;
  alt?: string | undefined;
}

export interface Lightbox {
  /**
   * Opens a picture of the page, given by its number from 0, by its element or by one that holds it. Or opens an
   * address, or a list of pictures at `index`. It throws if there is no such picture.
   */
  open(what?: number | Element | string | readonly (string | LightboxItem)[], index?: number): void;
  close(): void;
  next(): void;
  previous(): void;
  /** Closes the viewer and undoes all that was added to the page. */
  destroy(): void;
}

function describeItem(item: string | LightboxItem): Picture {
  const { src, caption = '', alt = '' } = typeof item === 'string' ? { src: item } : item;
  return { ...findSources(undefined, src), caption, alt };
}

/**
 * Runs a lightbox on settings that its caller may go on changing.
 * `subscribe` reports changes of address that the history does not, and gives the function that stops it.
 */
export function startLightbox(
  settings: Settings,
  finder: Finder,
  scheme: Scheme,
  subscribe?: (listener: () => void) => () => void,
): Lightbox {
  const running = new AbortController();
  const { signal } = running;
  // While another lightbox's viewer is on the page, the address is that one's.
  const locate = () => (opening || !findHost() ? scheme.locate() : undefined);
  const address = trackAddress({ ...scheme, locate }, follow, signal);
  let opening: { viewer: Viewer; elements: Element[] } | undefined;
  // It outlives the opening by its closing animation.
  let lastViewer: Viewer | undefined;

  function start(elements: Element[], index: number, items?: readonly (string | LightboxItem)[]) {
    const count = (items ?? elements).length;
    if (signal.aborted || !Number.isInteger(index) || index < 0 || index >= count) {
      throw new RangeError(
        `Lightbox: ${signal.aborted ? 'it was destroyed' : `there is no picture ${index} of ${count}`}.`,
      );
    }
    // An opening that takes another's place keeps its history entry.
    opening = undefined;
    lastViewer?.remove();
    const viewer = openViewer({
      album: { count, at: (place) => (items ? describeItem(items[place]!) : describe(elements[place]!)) },
      index,
      settings,
      opener: (elements[index] ?? document.activeElement ?? document.body) as HTMLElement,
      onMove: (place) => address.show(elements[place]),
      onClose() {
        if (opening) address.hide();
        opening = undefined;
      },
    });
    lastViewer = viewer;
    address.show(elements[index]);
    opening = { viewer, elements };
    viewer.announce();
  }

  function follow(element?: Element) {
    const index = element ? (opening?.elements.indexOf(element) ?? -1) : -1;
    if (index >= 0) {
      opening!.viewer.goTo(index);
      address.show(element);
    } else if (element) start(...finder.groupOf(element));
    else close();
  }

  function close() {
    opening?.viewer.close();
  }

  function open(what: Parameters<Lightbox['open']>[0] = 0, index = 0) {
    if (typeof what === 'string') return start([], 0, [what]);
    if (Array.isArray(what)) return start([], index, what);
    const element =
      what instanceof Element
        ? (finder.pictureAt(what) ?? finder.picturesIn(what)[index])
        : finder.picturesIn(document)[what as number];
    if (!element) throw new RangeError(`Lightbox: open() found no picture for ${what}.`);
    start(...finder.groupOf(element));
  }

  prepareHost();
  listenForTriggers(finder, (element) => start(...finder.groupOf(element)), signal);
  giveKeyboardAccess(finder, settings.labels.open, signal, address.check);
  if (subscribe) signal.addEventListener('abort', subscribe(address.check));

  return {
    open,
    close,
    next: () => opening?.viewer.next(),
    previous: () => opening?.viewer.previous(),
    destroy() {
      lastViewer?.remove();
      running.abort();
    },
  };
}
