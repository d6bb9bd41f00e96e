import type { StatusError } from '../router/answers.js';
import type { Canceller } from '../router/cancellation.js';
import type { NavigationResult } from '../router/hooks.js';
import type { Broken } from './screen.js';

export interface ArrivalOptions {
  /** `false` leaves the scroll position alone. */
  scroll?: boolean;
  /** `false` leaves focus where it is. */
  focus?: boolean;
}

export interface NavigateOptions extends ArrivalOptions {
  /** Takes the place of the current entry. A link to the current address does so by itself. */
  replace?: boolean;
  /** Stored with the entry. It must survive `structuredClone`. */
  state?: unknown;
  /** Allows an `http:` or `https:` URL on another origin. */
  external?: boolean;
  /** A verb other than GET runs an action, which keeps the address unless it redirects. */
  method?: string;
  /** More values for the context, such as `input`. */
  context?: object;
}

export type NavigationKind =
  /** The document's first page. */
  | 'start'
  /** Another page, by link, `navigate`, Back or Forward. */
  | 'page'
  /** A verb other than GET. */
  | 'action'
  /** Another fragment or entry of the page on show. */
  | 'within page'
  /** Back from a modal to the page under it. */
  | 'close modal'
  /** The page on show loads again, because the app asked. */
  | 'refresh'
  /** The same, because its data is out of date. It has no events, and is not `pending`. */
  | 'revalidate'
  /** Content on show has thrown, and an error page takes its place. It is as quiet. */
  | 'recover';

/** What a navigation asks for. It does not change on the way. */
export interface NavigationRequest {
  readonly kind: NavigationKind;
  readonly method: string;
  readonly url: URL;
  readonly options: NavigateOptions;
  /** Whether the history is at the entry already: after Back or Forward, and on the first page. */
  readonly isRevisit: boolean;
  /** Why the `href` was turned down. Then `url` is the current address, where the error page is shown. */
  readonly refusal?: StatusError;
  /** For `recover`. */
  readonly broken?: Broken;
  /** The link that was followed. */
  readonly link?: Element;
}

/** A request on its way. */
export interface Navigation {
  readonly request: NavigationRequest;
  /** The address of the page that it began on. */
  readonly from: URL;
  readonly result: Promise<NavigationResult>;
  readonly resolve: (result: NavigationResult) => void;
  /** Where it leads, after the redirects so far. */
  url: URL;
  phase: 'asking' | 'running' | 'over';
  /** That of its current pass through the pipeline. */
  canceller: Canceller;
  /** The version of the data at which its loaders began. */
  dataVersion: number;
  /** Once it has committed, the address that it gave its entry. */
  committedHref: string | undefined;
  pendingTimer: ReturnType<typeof setTimeout> | undefined;
}

/** What the stages need of the other navigations under way. */
export interface Traffic {
  /** The blockers have agreed, so those that it supersedes can go. */
  takeOver(navigation: Navigation): void;
  /** Ends the work on the page that is about to go. */
  onNewPage(navigation: Navigation): void;
  /** Something to wait for, while the history stands at an entry that the user may not stay at. */
  waitForHistory(navigation: Navigation): Promise<unknown> | undefined;
}

export const isOver = (navigation: Navigation): boolean => navigation.phase === 'over';

/** Whether it draws the page on show anew, beside any navigation that leads away. */
export const isInPlace = ({ kind }: NavigationRequest): boolean =>
  kind === 'refresh' || kind === 'revalidate' || kind === 'recover';

export const isQuiet = ({ kind }: NavigationRequest): boolean => kind === 'revalidate' || kind === 'recover';

/** Whether it follows Back, Forward or a jump. */
export const isTraversal = ({ kind, isRevisit }: NavigationRequest): boolean => isRevisit && kind !== 'start';
