// What a navigation gives for showing, as plain data. The DOM outlet, React and Vue are three readers of it.
import type { Route } from '../router/context.js';
import type { Query } from '../router/query.js';
import type { LoadedLayout, Run } from '../router/run.js';

/** The page on show. */
export interface Current {
  url: URL;
  params: Record<string, unknown>;
  /** As the address has it, whatever the route's schema makes of it. */
  query: Query;
  /** Absent on a 404 page, and before `start`. */
  route?: Route;
  state?: unknown;
  /** 0 before the first page, and 102 while `pending` content stands in for the page. */
  status: number;
}

export const PENDING_STATUS = 102;

export interface Page {
  /** Equal for two pages of one route, so that a component keeps its state from one to the next. */
  readonly key: string;
  readonly content: unknown;
  readonly status: number;
  /** The pass through the pipeline that gave it, with its context and title. */
  readonly run: Run;
  /** For an action's answer, the run of the page that it has taken the place of, and whose address it has. */
  readonly replaced?: Run;
}

export interface Content {
  /** The outermost first. */
  readonly layouts: readonly LoadedLayout[];
  readonly page: Page;
  /** A route that is open over the page. */
  readonly modal?: Page;
}

export interface Screen extends Content {
  readonly current: Current;
  /** While a modal is open, what `current` was for the page under it. */
  readonly beneath?: Current;
}

/** The page that the address names. */
export const topPage = ({ page, modal }: Content): Page => modal ?? page;

export interface Drawn {
  readonly kind: 'drawn';
  /** The outermost element with new content. A view that updates itself has none, and a component tree cannot tell. */
  readonly changed: Element | 'none' | 'unknown';
}

/** Content that threw while it was drawn. */
export interface Broken {
  readonly kind: 'broken';
  readonly error: unknown;
  /** The layouts count from 0. The page follows them, and the modal follows the page. */
  readonly depth: number;
}

/** Puts screens into the document. */
export interface Display {
  readonly outlet?: Element;
  /** Settles once the content is in the document. */
  draw(screen: Screen): Drawn | Broken | Promise<Drawn | Broken>;
  /** The content is as it was, and `current` is new. */
  update?(screen: Screen): void;
  clear(): void;
}
