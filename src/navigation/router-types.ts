import type { RouterHistory } from '../history/history.js';
import type { Constraints } from '../matcher/constraints.js';
import type { NoTypes } from '../matcher/params.js';
import type { UrlOptions } from '../router/addresses.js';
import type { Route } from '../router/context.js';
import type { Group } from '../router/group-types.js';
import type { Interceptors, NavigationResult, RouterEvents } from '../router/hooks.js';

import type { TableOptions } from '../router/table.js';
import type { Current, NavigateOptions } from './navigator.js';
import type { ScreenOptions } from './screen.js';

export interface RouterOptions<Named extends Constraints = Constraints> extends TableOptions, ScreenOptions {
  /** The default is `browserHistory()`. */
  history?: RouterHistory;
  /** The path that the app lives under. */
  base?: string;
  constraints?: Named;
  /** `false` leaves the page's links alone, as a widget with a memory history should. */
  links?: boolean;
}

export interface DispatchOptions {
  signal?: AbortSignal;
  /** More values for the context, such as `input`. With `preload: true`, the loaders run and the handler does not. */
  context?: object;
}

export interface DispatchResult {
  status: number;
  /** What the handler, the middleware or the error handler returned. */
  value: unknown;
  /** For a redirect, the whole URL of its target. */
  location?: string;
  /** For a failure, what was thrown. The `StatusError` of a 405 has the verbs in `allow`. */
  error?: unknown;
}

/** `to` is absent when the document is about to unload. */
type ShouldBlock = (move: { from: URL; to?: URL }) => boolean | Promise<boolean>;

/** What a router has beside its routes. Add-ons take this type, which any router fits. */
export interface RouterControls {
  readonly current: Current;
  /** Where the navigation that is under way leads. */
  readonly pending: URL | undefined;
  /** In the order of adding. */
  readonly routes: readonly Route[];
  readonly history: RouterHistory;
  /** Shows the page of the current address, and begins to follow links, Back and Forward. */
  start(): Promise<NavigationResult>;
  stop(): void;
  /** Goes to what an `href` would hold, base included. It never rejects. */
  navigate(href: URL | string, options?: NavigateOptions): Promise<NavigationResult>;
  /** Runs the page on show and its layouts again, and keeps the scroll position. */
  refresh(): Promise<NavigationResult>;
  /** Runs a route with no history and no DOM. It reports a redirect and does not follow it. */
  dispatch(method: string, href: URL | string, options?: DispatchOptions): Promise<DispatchResult>;
  /** Finds a route and runs nothing. Under a lazy group that is yet to be fetched, it is the route that stands in. */
  match(method: string, href: URL | string): Route | undefined;
  /** The `href` of a named route. */
  url(name: string, params?: object, options?: UrlOptions): string;
  /** Whether an `href` leads to the current page, or with `partial`, to a page above it. */
  isActive(href: URL | string, options?: { partial?: boolean }): boolean;
  /** Calls the listener after each change of `current`. */
  subscribe(listener: (current: Current) => void): () => void;
  block(shouldBlock: ShouldBlock): () => void;
  on<Name extends keyof RouterEvents>(name: Name, listener: (event: RouterEvents[Name]) => void): () => void;
  intercept<Name extends keyof Interceptors>(name: Name, interceptor: Interceptors[Name]): () => void;
}

export interface Router<Types = NoTypes> extends Group<'', unknown, Types>, RouterControls {}
