// Where the page and its `data-scroll` containers stood at each history entry.

/** `name` is a container's `data-scroll`, or null for the page. */
export type ScrollPosition = [name: string | null, left: number, top: number];

export interface SavedPositions {
  find(key: string): ScrollPosition[] | undefined;
  save(key: string): void;
  /** Keeps them for the next document. */
  store(): void;
}

const STORAGE_KEY = 'myriapod:scroll:1';
const MAX_ENTRIES = 100;

export const scrollContainers = (): Element[] => [
  document.scrollingElement ?? document.documentElement,
  ...document.querySelectorAll('[data-scroll]'),
];

const nameOf = (container: Element): string | null => container.getAttribute('data-scroll');

export const scrollInstantly = (container: Element, left: number, top: number): void =>
  container.scrollTo({ left, top, behavior: 'instant' });

/** Gives whether the container is there, and long enough. */
export function scrollBack([name, left, top]: ScrollPosition): boolean {
  const container = scrollContainers().find((candidate) => nameOf(candidate) === name);
  if (!container) return false;
  scrollInstantly(container, left, top);
  return Math.hypot(container.scrollLeft - left, container.scrollTop - top) < 2;
}

export function createSavedPositions(): SavedPositions {
  /** The latest first. */
  let saved: [key: string, positions: ScrollPosition[]][] = [];
  try {
    saved = [...JSON.parse(window.sessionStorage.getItem(STORAGE_KEY) ?? '[]')].filter(Array.isArray) as typeof saved;
  } catch {
    // Where storage is blocked, positions last as long as the document.
  }

  return {
    find: (key) => saved.find(([other]) => other === key)?.[1],
    save(key) {
      const positions = scrollContainers().map((box): ScrollPosition => [nameOf(box), box.scrollLeft, box.scrollTop]);
      saved.unshift([key, positions]);
      saved.length = Math.min(saved.length, MAX_ENTRIES + 1);
    },
    store() {
      try {
        window.sessionStorage.setItem(STORAGE_KEY, JSON.stringify(saved));
      } catch {
        // As above.
      }
    },
  };
}
