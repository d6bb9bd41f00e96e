import type { RouterHistory } from '../history/history.js';
import type { Constraints } from '../matcher/constraints.js';
import type { NoTypes } from '../matcher/params.js';
import type { UrlOptions } from '../router/addresses.js';
import type { Context, Route } from '../router/context.js';
import type { DispatchOptions, DispatchResult } from '../router/dispatch.js';
import type { Group } from '../router/group-types.js';
import type { Interceptors, NavigationResult, RouterEvents } from '../router/hooks.js';
import type { AnyPath, UrlArguments } from '../router/path.js';
import type { TableOptions } from '../router/table.js';
import type { PresenterOptions } from './document/presenter.js';
import type { NavigateOptions } from './navigation.js';
import type { Current } from './screen.js';
import type { ShouldBlock } from './state.js';

/** Content with a lifecycle. A handler that returns the view on show keeps it mounted. */
export interface View {
  /** Fills the empty outlet. It can return a function to call on unmounting. */
  mount(outlet: Element, context: Context): unknown;
  /** Called in place of `mount` when the view is on show already. */
  update?(context: Context): void;
  unmount?(): void;
}

/** Shows a value that is no node, string or view. It can return a function to call before the next content. */
// biome-ignore lint/suspicious/noExplicitAny: the value's type is the UI library's, and only the app knows it.
export type Render = (value: any, outlet: HTMLElement) => unknown;

export interface RouterOptions<Named extends Constraints = Constraints> extends TableOptions, PresenterOptions {
  /** The element that pages are shown in. A `RouterView` needs none. */
  outlet?: Element | null;
  render?: Render;
  /** The default is `browserHistory()`. */
  history?: RouterHistory;
  /** The path that the app lives under. */
  base?: string;
  constraints?: Named;
  /** How long a navigation may take, in milliseconds, before `pending` content is shown. The default is 150. */
  pendingDelay?: number;
}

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
  /** Runs the page on show and its layouts again, and keeps scroll and focus. */
  refresh(): Promise<NavigationResult>;
  /** Runs a route with no history and no DOM. It reports a redirect and does not follow it. */
  dispatch(method: string, href: URL | string, options?: DispatchOptions): Promise<DispatchResult>;
  /** Finds a route and runs nothing. Under a lazy group that is yet to be fetched, it is the route that stands in. */
  match(method: string, href: URL | string): Route | undefined;
  /** The `href` of a named route. */
  url(name: string, params?: object, options?: UrlOptions): string;
  /** The `href` of a path. */
  url<To extends string | AnyPath>(to: To, ...args: UrlArguments<To>): string;
  /** Whether an `href` leads to the current page, or with `partial`, to a page above it. */
  isActive(href: URL | string, options?: { partial?: boolean }): boolean;
  /** Calls the listener after each change of `current`. */
  subscribe(listener: (current: Current) => void): () => void;
  block(shouldBlock: ShouldBlock): () => void;
  on<Name extends keyof RouterEvents>(name: Name, listener: (event: RouterEvents[Name]) => void): () => void;
  intercept<Name extends keyof Interceptors>(name: Name, interceptor: Interceptors[Name]): () => void;
}

export interface Router<Types = NoTypes> extends Group<'', unknown, Types>, RouterControls {}
