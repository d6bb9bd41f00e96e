// The third stage: runs the pipeline, follows its redirects, and says what is to become of the screen.
import { fragmentOf, hasFragment } from '../../platform/fragment.js';
import { isInApp } from '../../router/addresses.js';
import { hasIssues } from '../../router/answers.js';
import { Canceller } from '../../router/cancellation.js';
import { emit, type NavigationResult } from '../../router/hooks.js';
import { handleError, handleThrown, runPipeline } from '../../router/pipeline.js';
import { createRun, type Outcome, type Redirect, type RouteRequest, type Run } from '../../router/run.js';
import { brokenRun, contentOf } from '../compose.js';
import { opensAsModal } from '../modal.js';
import { isInPlace, isOver, type Navigation } from '../navigation.js';
import type { Broken, Content } from '../screen.js';
import { isOutOfDate, type RouterState } from '../state.js';
import { coversPage, isBlocked } from './ask-blockers.js';

export interface PageDestination {
  readonly kind: 'page';
  readonly content: Content;
  /** The entry to write. Without one, the address stays as it is. */
  readonly entry?: { readonly url: URL; readonly state: unknown };
  readonly result: NavigationResult;
}

export type Destination =
  | PageDestination
  /** The screen stays as it is. */
  | { readonly kind: 'stay'; readonly result: NavigationResult }
  /** The address is outside the app, and the browser loads it. */
  | { readonly kind: 'leave'; readonly url: URL };

const stay = (result: NavigationResult): Destination => ({ kind: 'stay', result });

export function load(
  state: RouterState,
  navigation: Navigation,
  onProgress: (run: Run) => void,
): Destination | Promise<Destination> {
  const { request } = navigation;
  const { screen } = state;
  if (screen && request.kind === 'close modal') {
    const content = { layouts: screen.layouts, page: screen.page };
    return { kind: 'page', content, result: { status: 'done' } };
  }
  if (screen && request.broken)
    return loadErrorPage(
      state,
      navigation,
      { kind: 'page', content: screen, result: { status: 'done' } },
      request.broken,
    );

  const first = firstRequest(state, navigation, onProgress);
  if (request.refusal) {
    const url = request.isRevisit ? request.url : state.current.url;
    return follow(state, navigation, refuse(state, { ...first, url }, request.refusal));
  }
  // A document that starts outside the base gets a 404 page, or it would load itself for ever.
  if (request.kind !== 'start' && leavesApp(state, request.url)) return { kind: 'leave', url: request.url };
  return follow(state, navigation, runPipeline(state.table, first));
}

/** Hands what has thrown to the nearest error handler. */
export async function loadErrorPage(
  state: RouterState,
  navigation: Navigation,
  { content, entry }: PageDestination,
  broken: Broken,
): Promise<Destination> {
  const failed = brokenRun(content, broken.depth);
  const run = { ...failed, request: { ...failed.request, cancellation: navigation.canceller } };
  const outcome = await handleThrown(run, broken.error);
  if (outcome.kind === 'redirect') return follow(state, navigation, outcome);

  const page = contentOf(content, outcome);
  // It may be the state that the history could not take.
  const plainEntry = entry && { url: entry.url, state: undefined };
  const keepsModal = content.modal && !page.modal;
  return {
    kind: 'page',
    content: keepsModal ? { ...page, modal: content.modal } : page,
    entry: plainEntry,
    result: resultOf(outcome),
  };
}

function firstRequest(state: RouterState, navigation: Navigation, onProgress: (run: Run) => void): RouteRequest {
  const { request } = navigation;
  const { method, url, options } = request;
  const mayKeepLayouts = request.kind === 'page' || request.kind === 'revalidate';
  navigation.dataVersion = state.dataVersion;
  return {
    method,
    url,
    cancellation: navigation.canceller,
    chain: [],
    state: options.state,
    context: options.context,
    screen: {
      isRefresh: isInPlace(request),
      keptLayouts: () => (mayKeepLayouts && state.screen && !isOutOfDate(state) ? state.screen.layouts : []),
      opensAsModal: (entry, verb) => opensAsModal(state, request, entry, verb),
      onProgress,
    },
  };
}

/** A refused address matches no route, so its error page stands at the current one, in the router's own layouts. */
function refuse({ table, screen }: RouterState, request: RouteRequest, refusal: Error): Promise<Outcome> {
  const layouts = screen?.layouts.filter(({ layout }) => table.root.layouts.includes(layout)) ?? [];
  return handleError({ ...createRun(table, request), layouts }, refusal);
}

const leavesApp = ({ table, history, current }: RouterState, url: URL): boolean =>
  history.load !== undefined && !isInApp(table, url, current.url);

async function follow(
  state: RouterState,
  navigation: Navigation,
  first: Outcome | Promise<Outcome>,
): Promise<Destination> {
  const { request } = navigation;
  const promisedModal = state.blockers.hooks.size > 0 && coversPage(state, request);
  let outcome = await first;
  // The blockers were not asked about a modal or a quiet reload, so they are if the page is to go after all.
  const isRedirect = outcome.kind === 'redirect';
  if (promisedModal ? isRedirect || !outcome.run.context.isModal : isRedirect && request.kind === 'revalidate') {
    const to = outcome.kind === 'redirect' ? outcome.location : request.url;
    if (await isBlocked(state, navigation, to)) return stay({ status: 'blocked' });
  }

  let wasRedirected = false;
  while (outcome.kind === 'redirect' && !isOver(navigation)) {
    const next = redirected(state, navigation, outcome);
    if (leavesApp(state, next.url)) return { kind: 'leave', url: next.url };
    wasRedirected = true;
    outcome = await runPipeline(state.table, next);
  }
  if (outcome.kind === 'redirect' || isOver(navigation)) return stay({ status: 'cancelled' });

  const { method, state: entryState } = outcome.run.request;
  const result = resultOf(outcome);
  // A form shows its own issues, and an action without an answer leaves the page as it is.
  if (method !== 'GET' && (outcome.value === undefined || hasIssues(result.error))) return stay(result);
  // Data that could not be brought up to date is better than an error page that nobody asked for.
  if (request.kind === 'revalidate' && outcome.status >= 500) return stay(result);

  const content = contentOf(state.screen, outcome);
  const keepsAddress = method !== 'GET' || (!wasRedirected && (isInPlace(request) || request.refusal !== undefined));
  const entry = keepsAddress ? undefined : { url: navigation.url, state: entryState };
  if (!(content.modal && state.modals && isInPlace(request))) return { kind: 'page', content, entry, result };
  const refreshed = await state.modals.refreshBeneath(state.table, content, navigation.canceller);
  return { kind: 'page', content: refreshed, entry, result };
}

/** The request that a redirect leads to. */
function redirected({ table }: RouterState, navigation: Navigation, { run, status, location }: Redirect): RouteRequest {
  const from = navigation.url;
  // As in HTTP, the fragment carries over unless the target has its own, and only 307 and 308 keep the verb and the input.
  const url = hasFragment(location) || !hasFragment(from) ? location : new URL(fragmentOf(from), location);
  const keepsVerb = status === 307 || status === 308;
  // A redirect does not wait for the loaders beside it, so they are told to stop.
  if (run.layoutLoads.length > 0) {
    navigation.canceller.cancel();
    navigation.canceller = new Canceller();
  }
  navigation.url = url;
  clearTimeout(navigation.pendingTimer);
  emit(table.hooks, 'redirect', { from, to: url });
  return {
    ...run.request,
    url,
    cancellation: navigation.canceller,
    chain: [...run.request.chain, run.request.url.href],
    method: keepsVerb ? run.request.method : 'GET',
    context: keepsVerb ? run.request.context : undefined,
  };
}

/** A 404 page is a page like any other. */
function resultOf(outcome: Outcome): NavigationResult {
  const hasFailed = outcome.kind === 'failure' && outcome.status >= 400 && outcome.status !== 404;
  return hasFailed ? { status: 'failed', error: outcome.error } : { status: 'done' };
}
