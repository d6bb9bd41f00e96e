// One pass through the pipeline: what was asked, how far it has come, and what came of it.
import type { Detour } from './answers.js';
import type { Cancellation } from './cancellation.js';
import type { Context } from './context.js';
import { readQuery } from './query.js';
import type { Entry, Layout, Scope, Table } from './table.js';

export interface RouteRequest {
  readonly method: string;
  readonly url: URL;
  readonly cancellation: Cancellation;
  /** The addresses that led here, by redirect or rewrite. */
  readonly chain: readonly string[];
  readonly state?: unknown;
  /** More values for the context. */
  readonly context?: object;
  /** Absent for `dispatch`, which shows nothing and so runs no layout. */
  readonly screen?: ScreenRequest;
}

/** What the pipeline needs to know when its answer is to be shown. */
export interface ScreenRequest {
  /** Whether the page on show is being loaded again. */
  readonly isRefresh: boolean;
  /** The layouts on show that need not load again, the outermost first. */
  keptLayouts(): readonly LoadedLayout[];
  /** Whether this route's answer goes into a dialog over the page on show. */
  opensAsModal(entry: Entry, method: string): boolean;
  /** Called when the route is known, and after each layout that loads. */
  onProgress(run: Run): void;
}

/** One layout's content, for some values of the parameters and query keys that it depends on. */
export interface LoadedLayout {
  readonly layout: Layout;
  readonly dependencies: string;
  readonly data: unknown;
  readonly content: unknown;
}

export interface Run {
  readonly table: Table;
  readonly request: RouteRequest;
  readonly context: Context;
  /** Absent for 404 and 405. */
  entry: Entry | undefined;
  /** The groups around the route, from the router inwards. */
  scopes: readonly Scope[];
  /** A place for each layout that the request has got into. It is empty until that layout has loaded. */
  layouts: (LoadedLayout | undefined)[];
  /** The layouts' loaders, which run beside the route's own. */
  layoutLoads: Promise<void>[];
  title: string | undefined;
  /** Set by a cache that has given the route old data. The page then loads again once it is on show. */
  isStale?: boolean;
}

export interface Answer {
  readonly kind: 'answer';
  readonly status: 200;
  readonly run: Run;
  readonly value: unknown;
}

export interface Redirect {
  readonly kind: 'redirect';
  readonly status: number;
  readonly run: Run;
  readonly value: Detour;
  readonly location: URL;
}

export interface Failure {
  readonly kind: 'failure';
  readonly status: number;
  /** Its `scopes` are the groups whose error handlers have not had their turn. */
  readonly run: Run;
  /** The error page. */
  readonly value: unknown;
  readonly error: unknown;
}

export type Outcome = Answer | Redirect | Failure;

/** Leads from a context, or a copy of one, to its run. */
export const RUN = /* @__PURE__ */ Symbol('run');

export const runOf = (context: object): Run => (context as { [RUN]: Run })[RUN];

/** One accessor for all contexts: one of their own would make the garbage collector keep each navigation for long. */
const LAZY_SIGNAL: PropertyDescriptor & ThisType<Context> = {
  enumerable: true,
  configurable: true,
  get() {
    return runOf(this).request.cancellation.signal;
  },
  set(value: AbortSignal) {
    Object.defineProperty(this, 'signal', { value, writable: true });
  },
};

export function createRun(table: Table, request: RouteRequest): Run {
  const { method, url, state } = request;
  const values = { method, url, state, params: {}, query: readQuery(url), route: undefined, ...request.context };
  // The route's loader and schemas fill in `data` and `input`.
  const context = Object.defineProperty(values, 'signal', LAZY_SIGNAL) as Context & { [RUN]: Run };
  const scopes = table.root.scopes;
  context[RUN] = { table, request, context, entry: undefined, scopes, layouts: [], layoutLoads: [], title: undefined };
  return context[RUN];
}

/** The layouts that can be shown: those outside the first that has failed or is still loading. */
export function loadedLayouts({ layouts }: Run): LoadedLayout[] {
  const loaded: LoadedLayout[] = [];
  for (const layout of layouts) {
    if (!layout) break;
    loaded.push(layout);
  }
  return loaded;
}

export const isRead = (method: string): boolean => method === 'GET' || method === 'HEAD' || method === 'OPTIONS';
