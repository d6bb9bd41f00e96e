/** What the router has shown at a history entry. */
export interface Visit {
  readonly key: string;
  /** Equal for the entries of one showing of a page: its own, its fragments', and those of the modals over it. */
  readonly pageId: number;
  /** For a modal, how many entries it stands above its page's. Otherwise 0. */
  readonly depth: number;
}

export interface Visits {
  /** That of the screen on show. */
  readonly latest: Visit;
  add(visit: Visit): void;
  find(key: string): Visit | undefined;
}

/** More than the entries that a browser keeps for a tab. */
const REMEMBERED = 100;

export function createVisits(): Visits {
  const visits: Visit[] = [{ key: '', pageId: 0, depth: 0 }];
  return {
    get latest() {
      return visits.at(-1)!;
    },
    add(visit) {
      visits.push(visit);
      if (visits.length > 2 * REMEMBERED) visits.splice(0, REMEMBERED);
    },
    find: (key) => visits.findLast((visit) => visit.key === key),
  };
}
