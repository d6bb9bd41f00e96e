import { decode } from '../matcher/encoding.js';

/** By the `data-scroll` name of a container; `''` is the page. */
type Positions = Record<string, [left: number, top: number]>;

export interface ScrollRestoration {
  /** Notes where the entry on show is scrolled to. */
  save(): void;
  /** The entry `key` is now on show. `move` scrolls to its saved place, else to the fragment, else to the top. */
  arrive(key: string, move: boolean, url: URL, changed?: Element, restore?: boolean): void;
}

const STORAGE_KEY = 'myriapod:scroll:1';
const MAX_ENTRIES = 100;
/** How long content may take to reach the wanted position. */
const PATIENCE_MS = 10_000;

export const fragmentTarget = ({ hash }: URL): HTMLElement | null =>
  hash ? (document.getElementById(hash.slice(1)) ?? document.getElementById(decode(hash.slice(1)))) : null;

const containers = (): [string, Element][] => [
  ['', document.scrollingElement ?? document.documentElement],
  ...[...document.querySelectorAll('[data-scroll]')].map((box): [string, Element] => [
    `#${box.getAttribute('data-scroll')}`,
    box,
  ]),
];

export function createScrollRestoration(stopping: AbortController): ScrollRestoration {
  let saved = new Map<string, Positions>();
  let shown: string | undefined;
  let deadline = 0;
  let frame = 0;

  function keepTrying(attempt: () => unknown): void {
    if (attempt()) deadline = 0;
    else frame = requestAnimationFrame(() => Date.now() < deadline && keepTrying(attempt));
  }

  function save(): void {
    // While a position is still being restored, the saved one is the truth.
    if (!shown || Date.now() < deadline) return;
    saved.delete(shown);
    saved.set(shown, Object.fromEntries(containers().map(([name, box]) => [name, [box.scrollLeft, box.scrollTop]])));
    if (saved.size > MAX_ENTRIES) saved.delete(saved.keys().next().value!);
  }

  /** Gives whether all of them are in place. */
  const scrollTo = (positions: Positions): boolean =>
    containers().filter(([name, box]) => {
      const [left, top] = positions[name] ?? [];
      if (top === undefined) return false;
      box.scrollTo({ left, top, behavior: 'instant' });
      return Math.abs(box.scrollLeft - left!) + Math.abs(box.scrollTop - top) < 2;
    }).length === Object.keys(positions).length;

  try {
    saved = new Map(JSON.parse(sessionStorage[STORAGE_KEY]));
  } catch {
    // Nothing is stored, or storage is blocked. Positions then last as long as the document.
  }
  const before = history.scrollRestoration;
  const giveUp = (): void => {
    deadline = 0;
  };
  history.scrollRestoration = 'manual';
  stopping.signal.addEventListener('abort', () => {
    history.scrollRestoration = before;
    giveUp();
  });
  for (const type of ['wheel', 'pointerdown', 'keydown']) addEventListener(type, giveUp, stopping);
  addEventListener(
    'pagehide',
    () => {
      save();
      try {
        sessionStorage[STORAGE_KEY] = JSON.stringify([...saved]);
      } catch {
        // As above.
      }
    },
    stopping,
  );

  return {
    save,
    arrive(key, move, url, changed, restore) {
      const positions = restore && saved.get(key);
      shown = key;
      cancelAnimationFrame(frame);
      deadline = move ? Date.now() + PATIENCE_MS : 0;
      if (!move) return;
      if (positions) return keepTrying(() => scrollTo(positions));
      if (changed)
        scrollTo(
          Object.fromEntries(containers().flatMap(([name, box]) => (box.contains(changed) ? [[name, [0, 0]]] : []))),
        );
      keepTrying(() => {
        const target = fragmentTarget(url);
        target?.scrollIntoView();
        return target || !changed || !url.hash;
      });
    },
  };
}
