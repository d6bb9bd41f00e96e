import { decode } from '../matcher/encoding.js';

/** `name` is a container's `data-scroll`, or null for the page. */
type Position = [name: string | null, left: number, top: number];

export interface ScrollRestoration {
  /** Notes where the entry on show is scrolled to. With `hold`, later calls wait for the next arrival or user input. */
  save(hold?: boolean): void;
  /**
   * The entry `key` is now on show. If `restore` is set and it has a saved position, that comes back. Otherwise what
   * holds `toTop` scrolls to its top, and the page scrolls to the fragment of `url`.
   */
  arrive(key: string, restore?: boolean, url?: URL, toTop?: Element): void;
}

const STORAGE_KEY = 'myriapod:scroll:1';
const MAX_ENTRIES = 100;
/** How long content may take to reach the wanted position. */
const PATIENCE_MS = 10_000;

const findByIdOrName = (name: string): HTMLElement | undefined =>
  document.getElementById(name) ?? document.getElementsByName(name)[0];

export const fragmentTarget = ({ hash }: URL): HTMLElement | undefined =>
  findByIdOrName(hash.slice(1)) ?? findByIdOrName(decode(hash.slice(1)));

const containers = (): Element[] => [document.scrollingElement!, ...document.querySelectorAll('[data-scroll]')];
const positionOf = (box: Element): Position => [box.getAttribute('data-scroll'), box.scrollLeft, box.scrollTop];

/** Gives whether the container is there, and long enough. */
function scrollBack([name, left, top]: Position): boolean {
  const box = containers().find((box) => positionOf(box)[0] === name);
  box?.scrollTo({ left, top, behavior: 'instant' });
  return !!box && Math.hypot(box.scrollLeft - left, box.scrollTop - top) < 2;
}

export function createScrollRestoration(stopping: AbortController): ScrollRestoration {
  /** The latest first. */
  let saved: [key: string, positions: Position[]][] = [];
  let shown = '';
  /** While content is awaited, one try to scroll to it. */
  let attempt: (() => unknown) | undefined;

  const giveUp = (): void => {
    attempt = undefined;
  };

  function keepTrying(own: () => unknown, deadline: number): void {
    if (own !== attempt) return;
    if (own() || Date.now() > deadline) giveUp();
    else requestAnimationFrame(() => keepTrying(own, deadline));
  }

  function save(hold?: boolean): void {
    // While a position is still being restored, the saved one is the truth.
    if (!attempt) saved = [[shown, containers().map(positionOf)], ...saved.slice(0, MAX_ENTRIES)];
    if (hold) attempt = giveUp;
  }

  // Where storage is blocked, positions last as long as the document.
  function store(): void {
    save();
    try {
      sessionStorage[STORAGE_KEY] = JSON.stringify(saved);
    } catch {}
  }
  try {
    saved = [...JSON.parse(sessionStorage[STORAGE_KEY])];
  } catch {}

  const before = history.scrollRestoration;
  history.scrollRestoration = 'manual';
  stopping.signal.addEventListener('abort', () => {
    history.scrollRestoration = before;
    giveUp();
  });
  for (const type of ['wheel', 'pointerdown', 'keydown']) addEventListener(type, giveUp, stopping);
  addEventListener('pagehide', store, stopping);

  return {
    save,
    arrive(key, restore, url, toTop) {
      const positions = restore && saved.find(([other]) => other === key)?.[1];
      shown = key;
      attempt = () => {
        if (positions) return !positions.map(scrollBack).includes(false);
        const target = url && fragmentTarget(url);
        target?.scrollIntoView();
        // Only a new page can have content to come.
        return target || !toTop || !url?.hash;
      };
      if (!positions && toTop)
        for (const box of containers()) if (box.contains(toTop)) scrollBack([positionOf(box)[0], 0, 0]);
      keepTrying(attempt, Date.now() + PATIENCE_MS);
    },
  };
}
