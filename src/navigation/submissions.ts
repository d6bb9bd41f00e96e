// Actions that run beside navigations and beside each other.
import { isSameDocument } from '../platform/fragment.js';
import { isInApp, resolveHref } from '../router/addresses.js';
import type { DispatchResult } from '../router/dispatch.js';
import { addHook, createHookList, notify } from '../router/hooks.js';
import { type Core, coreOf } from './core.js';
import type { RouterControls } from './router-types.js';
import { markOutOfDate } from './state.js';

export interface SubmitOptions {
  /** The default is POST. */
  method?: string;
  /** The action's `context.input`, before its schema. */
  input?: unknown;
}

export interface Submission {
  readonly method: string;
  readonly url: URL;
  readonly input: unknown;
}

export interface Submissions {
  /** Those in flight, and those whose results the page does not show yet. The oldest is first. */
  readonly current: readonly Submission[];
  /** Calls the listener after each change of `current`. Gives the function that stops it. */
  subscribe(listener: (current: readonly Submission[]) => void): () => void;
}

interface Tracker extends Submissions {
  add(submission: Submission): void;
  /** After a success, it settles once the page is up to date, or at once if it is left to a later submission to see to that. */
  end(submission: Submission, hasSucceeded: boolean, instead?: () => Promise<unknown>): Promise<void>;
}

/** How long a success waits for the submissions beside it, so that a long upload does not hold the page back. */
const BURST_MS = 2000;
const MAX_REDIRECTS = 20;

const trackers = /* @__PURE__ */ new WeakMap<Core, Tracker>();

function trackerOf(core: Core): Tracker {
  if (!trackers.has(core)) trackers.set(core, createTracker(core));
  return trackers.get(core)!;
}

function createTracker(core: Core): Tracker {
  const listeners = createHookList<(current: readonly Submission[]) => void>();
  const inFlight = new Set<Submission>();
  let current: readonly Submission[] = [];
  let burstTimer: ReturnType<typeof setTimeout> | undefined;

  const askBeforeUnload = (event: Event): void => event.preventDefault();

  function setCurrent(next: readonly Submission[]): void {
    current = next;
    notify(listeners, current);
  }

  async function reload(work: () => Promise<unknown> = core.navigator.revalidate): Promise<void> {
    clearTimeout(burstTimer);
    burstTimer = undefined;
    const answered = current.filter((submission) => !inFlight.has(submission));
    await work();
    // They stay in the list until the data is on show, or an optimistic display would flicker back.
    setCurrent(current.filter((submission) => !answered.includes(submission)));
  }

  return {
    get current() {
      return current;
    },
    subscribe: (listener) => addHook(listeners, listener),
    add(submission) {
      inFlight.add(submission);
      globalThis.addEventListener?.('beforeunload', askBeforeUnload);
      setCurrent([...current, submission]);
    },
    async end(submission, hasSucceeded, instead) {
      inFlight.delete(submission);
      if (inFlight.size === 0) globalThis.removeEventListener?.('beforeunload', askBeforeUnload);
      if (hasSucceeded) {
        markOutOfDate(core.state);
        burstTimer ??= setTimeout(reload, BURST_MS);
      } else setCurrent(current.filter((other) => other !== submission));
      if (instead || (inFlight.size === 0 && burstTimer !== undefined)) await reload(instead);
    },
  };
}

/**
 * The background submissions of a router, for an optimistic display. React and Vue have `useSubmissions`.
 *
 * @example
 * submissionsOf(router).subscribe((list) => status.replaceChildren(list.length > 0 ? 'Saving…' : ''));
 */
export const submissionsOf = (router: RouterControls): Submissions => trackerOf(coreOf(router));

/**
 * Runs an action in the background. After a success, the page on show loads again in place. It never rejects.
 *
 * @example
 * const { status } = await submit(router, router.url(favourite, { slug }), { input: { on: true } });
 */
export const submit = (
  router: RouterControls,
  href: URL | string,
  { method = 'POST', input }: SubmitOptions = {},
): Promise<DispatchResult> => submitInBackground(router, href, method, { input }, () => {});

/** `onAnswer` hears of the result before the page does. */
export async function submitInBackground(
  router: RouterControls,
  href: URL | string,
  method: string,
  context: { input?: unknown },
  onAnswer: (result: DispatchResult) => void,
): Promise<DispatchResult> {
  const core = coreOf(router);
  const { url, refusal } = resolveHref(core.state.table, href);
  if (refusal) {
    const refused = { status: refusal.status, value: refusal.message, error: refusal };
    onAnswer(refused);
    return refused;
  }

  const tracker = trackerOf(core);
  const submission = { method: method.toUpperCase(), url, input: context.input };
  const from = router.current.url;
  tracker.add(submission);
  const result = await send(router, submission, context);
  onAnswer(result);

  // A redirect is followed only if the user is still on the page, and is not on the way to another.
  const target = result.location === undefined ? undefined : new URL(result.location);
  const isStillThere = router.current.url.pathname === from.pathname && !router.pending;
  const leads = target && isStillThere && !isSameDocument(target, router.current.url);
  const follow = target && leads ? () => router.navigate(target, { external: true }) : undefined;
  await tracker.end(submission, result.status < 400, follow);
  return result;
}

/** As in HTTP, 307 and 308 send the same again. */
async function send(router: RouterControls, { method, url }: Submission, context: object): Promise<DispatchResult> {
  const { table } = coreOf(router).state;
  let result = await router.dispatch(method, url, { context });
  for (let redirects = 0; result.location && result.status >= 307; redirects++) {
    const target = new URL(result.location);
    if (!isInApp(table, target, url)) break;
    if (redirects === MAX_REDIRECTS) {
      const error = new Error(`Too many redirects: ${url} > … > ${target}`);
      return { status: 500, value: 'Something went wrong', error };
    }
    result = await router.dispatch(method, target, { context });
  }
  return result;
}
