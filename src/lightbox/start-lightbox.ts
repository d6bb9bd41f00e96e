import { type Scheme, trackAddress } from './addresses/address.js';
import { describe, describeAddress } from './discovery/describe.js';
import type { Finder } from './discovery/finder.js';
import { giveKeyboardAccess } from './discovery/keyboard-access.js';
import { watchPage } from './discovery/watch-page.js';
import { labelsIn, pageLanguage } from './labels.js';
import type { Settings } from './options.js';
import type { Album, Picture } from './picture.js';
import { listenForTriggers } from './triggers/triggers.js';
import { afterPaint } from './viewer/dom.js';
import { findHost, prepareHost } from './viewer/host.js';
import { openViewer, type Viewer } from './viewer/viewer.js';

/** A picture or a video that need not be on the page. */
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

/** On a page with more images than this, a click shows its picture before it does what takes longer the more there are. */
const CROWDED = 100;
/** With more than this, that work would make the picture stutter as it grows, so it waits for the animation too. */
const PACKED = 500;
const LONGEST_WAIT = 400;

const countImages = () => document.getElementsByTagName('img').length;

const describeItem = (item: string | LightboxItem): Picture =>
  typeof item === 'string' ? describeAddress(item) : describeAddress(item.src, item.caption, item.alt);

const albumOf = <Item>(items: readonly Item[], read: (item: Item) => Picture): Album => ({
  count: items.length,
  at: (index) => read(items[index]!),
});

/** Whether the page's deferred scripts have run, so that its pictures and its router, if it has one, are there. */
function isPageReady(): boolean {
  const [timing] = (window.performance?.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[];
  const { readyState } = document;
  return readyState === 'complete' || (readyState === 'interactive' && timing?.domContentLoadedEventStart !== 0);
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

  /** Opens the viewer on a picture. `gather` gives the album, the picture's place, and the album's elements. */
  function show(
    picture: Picture,
    opener: Element | undefined,
    gather: () => [Album, number, Element[]],
    isDelayed = false,
  ) {
    if (signal.aborted) throw new RangeError('Lightbox: it was destroyed.');
    // An opening that takes another's place keeps its history entry.
    opening = undefined;
    lastViewer?.remove();
    let elements: Element[] = [];
    const viewer: Viewer = openViewer({
      picture,
      settings,
      opener,
      isDelayed,
      gather() {
        const [album, index, members] = gather();
        elements = members;
        address.show(elements[index]);
        opening = { viewer, elements };
        return [album, index];
      },
      linkTo: (index) => elements[index] && scheme.linkTo(elements[index]),
      onMove: (index) => address.show(elements[index]),
      onClose() {
        if (opening) address.hide();
        opening = undefined;
      },
    });
    lastViewer = viewer;
    if (!isDelayed) viewer.complete();
    else afterPaint(viewer.complete, countImages() > PACKED ? Math.min(settings.openDuration, LONGEST_WAIT) : 0);
  }

  function showElement(element: Element, isDelayed?: boolean) {
    function gather(): [Album, number, Element[]] {
      const [elements, index] = finder.groupOf(element);
      return [albumOf(elements, describe), index, elements];
    }
    show(describe(element), element, gather, isDelayed);
  }

  function openItems(items: readonly (string | LightboxItem)[], index: number) {
    if (!Number.isInteger(index) || index < 0 || index >= items.length) {
      throw new RangeError(`Lightbox: there is no picture ${index} of ${items.length}.`);
    }
    const album = albumOf(items, describeItem);
    show(album.at(index), undefined, () => [album, index, []]);
  }

  function open(what: Parameters<Lightbox['open']>[0] = 0, index = 0) {
    if (typeof what === 'string') return openItems([what], 0);
    if (Array.isArray(what)) return openItems(what, index);
    const element =
      what instanceof Element
        ? (finder.pictureAt(what) ?? finder.picturesIn(what)[index])
        : finder.picturesIn(document)[what as number];
    if (!element) throw new RangeError(`Lightbox: open() found no picture for ${what}.`);
    showElement(element);
  }

  function onTrigger(element: Element, event: Event) {
    // A script that clicks may count on the events having come by its next line.
    showElement(element, event.isTrusted && countImages() > CROWDED);
  }

  function follow(element?: Element) {
    const index = element ? (opening?.elements.indexOf(element) ?? -1) : -1;
    if (index >= 0) {
      opening!.viewer.goTo(index);
      address.show(element);
    } else if (element) showElement(element);
    else opening?.viewer.close();
  }

  prepareHost();
  listenForTriggers(finder, onTrigger, signal);
  const markPictures = giveKeyboardAccess(finder, () => labelsIn(pageLanguage(), settings.labels).open, signal);
  function onPageChange(graphics: Element[]) {
    markPictures(graphics);
    if (isPageReady()) address.check();
  }
  watchPage(onPageChange, finder.galleryOf, signal);
  if (subscribe) signal.addEventListener('abort', subscribe(address.check));

  return {
    open,
    close: () => lastViewer?.close(),
    next: () => lastViewer?.step(1),
    previous: () => lastViewer?.step(-1),
    destroy() {
      lastViewer?.remove();
      running.abort();
    },
  };
}
