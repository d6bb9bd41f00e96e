import { resolveHref } from './addresses.js';
import { Detour, StatusError } from './answers.js';
import type { Context, Handler, Next } from './context.js';
import { around, emit } from './hooks.js';
import { readQuery } from './query.js';
import { validate } from './standard-schema.js';
import { allowedVerbs, type Entry, findRoute, NOT_FOUND, type Scope, type Table } from './table.js';

export interface Job {
  method: string;
  url: URL;
  /** Making a signal is slow in Node, so only code that asks for one gets it. The pipeline asks `isStale`. */
  controller: { readonly signal: AbortSignal };
  isStale(): boolean;
  state?: unknown;
  /** More values for the context. */
  context?: object;
  /** The router's own scope, for a URL that no group claims. */
  scopes: Scope[];
  /** For a navigation, what is on show and can stay. Without this there is no page, and no layout runs. */
  mounted?: object;
  /** The addresses that led here, by redirect or rewrite. */
  chain: string[];
  /** Skips the route, and goes straight to the error handlers. */
  error?: unknown;
}

export interface Outcome extends Pick<Job, 'mounted' | 'error'> {
  context: Context;
  status: number;
  value?: unknown;
  /** Where a redirect leads. `value` is its `Detour`. */
  location?: URL;
  entry?: Entry;
  title?: string;
}

/** Middleware as the pipeline calls it. */
export type Layer = (context: Context, next: Next, outcome: Outcome) => unknown;

const MAX_DETOURS = 20;

/** One accessor for all contexts: one of their own would make the garbage collector keep each navigation for long. */
const LAZY_SIGNAL: PropertyDescriptor & ThisType<{ '~abort': Job['controller'] }> = {
  enumerable: true,
  get() {
    return this['~abort'].signal;
  },
  set(signal) {
    this['~abort'] = { signal };
  },
};

export const isRead = (method: string): boolean => /^(GET|HEAD|OPTIONS)$/.test(method);

/** Returning a detour and throwing one mean the same. */
async function attempt(work: () => unknown): Promise<unknown> {
  try {
    return await work();
  } catch (thrown) {
    if (thrown instanceof Detour) return thrown;
    throw thrown;
  }
}

export async function runLoader({ hooks }: Table, context: Context, loader: Handler | undefined): Promise<unknown> {
  const data = loader && (await around(hooks, 'load', context, () => loader(context), loader));
  if (data instanceof Detour) throw data;
  return data;
}

/** Takes a request through middleware, loader and handler, or to an error handler. It never rejects. */
export function runPipeline(table: Table, job: Job): Promise<Outcome> {
  const { hooks } = table;
  const { method, url, isStale, state, mounted, chain } = job;

  let scopes = [...job.scopes];
  const context = {
    method,
    url,
    '~abort': job.controller,
    state,
    params: {},
    query: readQuery(url),
    ...job.context,
  } as unknown as Context;
  Object.defineProperty(context, 'signal', LAZY_SIGNAL);
  const outcome: Outcome = { context, status: 200, mounted };

  let allow: string[] = [];

  async function answer(entry: Entry | undefined): Promise<unknown> {
    if (isStale()) throw context.signal.reason;
    if (!entry)
      throw allow[0] ? new StatusError(405, 'Method not allowed', { allow }) : new StatusError(404, 'Not found');
    const { query, input, load, handler, title } = entry;
    if (query) context.query = (await validate(query, context.query, 400)) as never;
    if (input && !isRead(method)) context.input = await validate(input, context.input, 422);

    if (load || handler.fetchCode)
      [context.data] = await Promise.all([runLoader(table, context, load), handler.fetchCode?.()]);
    if (isStale()) throw context.signal.reason;
    emit(hooks, 'load', { context });
    if (context.preload) return;
    const value = await attempt(() => handler(context));
    if (!isRead(method)) emit(hooks, 'action', { context });
    if (!(value instanceof Detour)) outcome.title = (typeof title === 'function' ? title(context) : title) as string;
    return value;
  }

  async function enter([layer, ...layers]: Layer[]): Promise<unknown> {
    let inner: Promise<unknown> | undefined;
    const next = (added?: object): Promise<unknown> => {
      Object.assign(context, added);
      inner ??= enter(layers);
      return inner;
    };
    // Middleware that only awaits `next()` passes the inner answer on.
    return layer ? ((await layer(context, next as Next, outcome)) ?? inner) : answer(outcome.entry);
  }

  async function route(): Promise<unknown> {
    if (job.error) throw job.error;
    // Asked for any verb, the table passes over the routes that would outrank a lazy group's stand-in.
    const unlock = findRoute(table, '*', url)?.value.unlock;
    if (unlock) return unlock().then(route);
    const found = findRoute(table, method, url);
    const entry = found?.value;

    if (!found) allow = allowedVerbs(table, url);
    const owner = found ?? findRoute(table, allow[0] ?? NOT_FOUND, url);
    if (owner) scopes = [...owner.value.scopes];
    outcome.entry = entry;
    context.params = owner?.params ?? {};
    context.route = entry?.route;
    if (entry) emit(hooks, 'match', { route: entry.route, context });
    const layers: Layer[] = [];
    for (const { middleware, layouts } of scopes) layers.push(...middleware, ...layouts);
    return enter([...layers, ...(entry?.middleware ?? [])]);
  }

  /** Takes an answer, and follows it if it is a detour. */
  function settle(value: unknown): Outcome | Promise<Outcome> {
    outcome.value = value;
    if (!(value instanceof Detour)) return outcome;
    const { href, redirect } = value;
    const [location, refusal] = resolveHref(table, href, redirect?.external, url);
    if (refusal) return recover(refusal);
    if (chain.push(url.href) > MAX_DETOURS) return recover(new Error(`Too many redirects: ${chain.join(' > ')}`));
    return redirect
      ? { ...outcome, status: redirect.status ?? 302, location }
      : runPipeline(table, { ...job, url: location, error: undefined });
  }

  async function recover(error: unknown): Promise<Outcome> {
    const status = error instanceof StatusError ? error.status : 500;
    const value = status < 500 ? (error as Error).message : 'Something went wrong';
    Object.assign(outcome, { status, error, value, title: undefined });
    // A form on a page shows its own issues.
    if (isStale() || context.preload || (mounted && !isRead(method) && (error as StatusError)?.issues)) return outcome;
    if (status !== 404) emit(hooks, 'error', { error, context });
    // Nearest group first. A handler that throws hands its own error to the groups around it.
    while (scopes[0]) {
      const { catchers } = scopes.pop()!;
      const handler = catchers[status] ?? (status !== 404 && catchers[0]);
      if (handler) return attempt(() => handler(error as Error, context)).then(settle, recover);
    }
    if (status >= 500) console.error(error);
    return outcome;
  }

  return attempt(route).then(settle, recover);
}
