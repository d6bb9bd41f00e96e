import type { Verdict } from 'myriapod/explain';

export interface Line {
  /** Counted from 1. */
  number: number;
  text: string;
}

export interface Findings {
  /** Lines that could not be added as routes. */
  faults: (Line & { message: string })[];
  /** The winner first, if there is one. */
  verdicts: (Line & Omit<Verdict, 'route'>)[];
  params: Record<string, unknown>;
  /** Why there are no verdicts. */
  trouble?: string;
}

export const noFindings = (trouble: string): Findings => ({ faults: [], verdicts: [], params: {}, trouble });
