import type { NoTypes } from '../matcher/params.js';
import type { UrlOptions } from './addresses.js';
import type { Detour } from './answers.js';
import type { Query } from './query.js';

/** An app can add the keys of its routes' `meta` to this interface, by declaration merging. */
export interface RouteMeta {
  [key: string]: unknown;
}

/** A route in the table. */
export interface Route {
  readonly methods: readonly string[];
  /** With the host, the prefixes and the suffixes of its groups. */
  readonly pattern: string;
  readonly name: string | undefined;
  readonly meta: RouteMeta;
  url(params?: object, options?: UrlOptions): string;
  remove(): void;
}

/** What middleware, loaders and handlers get. Each navigation has its own. */
export interface Context<Params = Record<string, unknown>, Search = Query, Data = unknown, Input = unknown> {
  method: string;
  /** After a rewrite, this is the rewrite's target. */
  url: URL;
  params: Params;
  query: Search;
  /** What the loader gave. */
  data: Data;
  /** What was submitted. Middleware sees it before the route's schema has. */
  input: Input;
  /** Aborts when another navigation takes over. */
  signal: AbortSignal;
  /** Absent for 404 and 405. */
  route: Route | undefined;
  /** What is stored with the history entry. */
  state?: unknown;
  /** True while the route is only being preloaded. */
  preload?: boolean;
  /** True when a modal route opens over a page, rather than as one. */
  isModal?: boolean;
}

/** The data that a loader with this result gives. */
export type Loaded<Result> = Exclude<Awaited<Result>, Detour>;

declare const added: unique symbol;

/** The answer of the inner layers. Its type remembers what `next` added to the context. */
export interface Passed<Added> {
  readonly [added]: Added;
}

export type Next = <Added extends object = NoTypes>(added?: Added) => Promise<Passed<Added>>;

export type Middleware<Given = Context> = (context: Given, next: Next) => unknown;

export type Handler<Given = Context> = (context: Given) => unknown;

export type ErrorHandler<Given = Context> = (error: Error & { status?: number }, context: Given) => unknown;
