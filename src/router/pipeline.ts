// Takes a request to its route, through middleware and layouts, or to an error handler.
import { resolveHref } from './addresses.js';
import { Detour, hasIssues, StatusError } from './answers.js';
import type { Context, Middleware, Next } from './context.js';
import { emit } from './hooks.js';
import { createRun, type Failure, isRead, type Outcome, type RouteRequest, type Run } from './run.js';
import { runRoute } from './run-route.js';
import { allowedVerbs, findLazyGroup, findRoute, NOT_FOUND, type Table } from './table.js';

const MAX_DETOURS = 20;

/** It never rejects: whatever is thrown becomes a failure. */
export function runPipeline(table: Table, request: RouteRequest): Promise<Outcome> {
  const run = createRun(table, request);
  return enterRoute(run).then(
    (value) => (value instanceof Detour ? takeDetour(run, value) : { kind: 'answer', status: 200, run, value }),
    (thrown) => handleThrown(run, thrown),
  );
}

async function enterRoute(run: Run): Promise<unknown> {
  const { table, request, context } = run;
  const { method, url, screen } = request;
  // One lazy group can hold another.
  for (let fetchRoutes = findLazyGroup(table, url); fetchRoutes; fetchRoutes = findLazyGroup(table, url)) {
    screen?.onProgress(run);
    await fetchRoutes();
  }

  const found = findRoute(table, method, url);
  const allow = found ? [] : allowedVerbs(table, url);
  // A 405 belongs to the groups of the route with that path, and a 404 to the nearest group with a handler for it.
  const owner = found ?? findRoute(table, allow[0] ?? NOT_FOUND, url);
  if (owner) {
    run.scopes = owner.value.scopes;
    context.params = owner.params;
  }
  if (!found) return await enterLayers(context, layersOf(run), () => refuse(allow));

  const entry = found.value;
  run.entry = entry;
  context.route = entry.route;
  if (screen?.opensAsModal(entry, method)) context.isModal = true;
  emit(table.hooks, 'match', { route: entry.route, context });
  screen?.onProgress(run);
  return await enterLayers(context, layersOf(run), () => runRoute(run, entry));
}

async function refuse(allow: string[]): Promise<never> {
  throw allow.length > 0 ? new StatusError(405, 'Method not allowed', { allow }) : new StatusError(404, 'Not found');
}

/** Each group's middleware and then its layouts, and last the route's own middleware. */
function layersOf({ scopes, entry, request, context }: Run): Middleware[] {
  const hasLayouts = request.screen !== undefined && !context.isModal;
  const layers: Middleware[] = [];
  for (const scope of scopes) {
    layers.push(...scope.middleware);
    if (hasLayouts) for (const layout of scope.layouts) layers.push(layout.middleware);
  }
  if (entry?.middleware) layers.push(...entry.middleware);
  return layers;
}

function enterLayers(context: Context, layers: Middleware[], core: () => Promise<unknown>): Promise<unknown> {
  const enter = (depth: number): Promise<unknown> => (depth < layers.length ? callLayer(depth) : core());

  async function callLayer(depth: number): Promise<unknown> {
    let inner: Promise<unknown> | undefined;
    const next = (added?: object): Promise<unknown> => {
      Object.assign(context, added);
      inner ??= enter(depth + 1);
      return inner;
    };
    // Middleware that only awaits `next()` passes the inner answer on.
    return (await layers[depth]!(context, next as Next)) ?? inner;
  }
  return enter(0);
}

/** Returning a redirect or a rewrite and throwing one mean the same. */
export function handleThrown(run: Run, thrown: unknown): Outcome | Promise<Outcome> {
  return thrown instanceof Detour ? takeDetour(run, thrown) : handleError(run, thrown);
}

function takeDetour(run: Run, detour: Detour): Outcome | Promise<Outcome> {
  const { table, request } = run;
  const { url, refusal } = resolveHref(table, detour.href, detour.redirect?.external, request.url);
  if (refusal) return handleError(run, refusal);
  const chain = [...request.chain, request.url.href];
  if (chain.length > MAX_DETOURS) return handleError(run, new Error(`Too many redirects: ${chain.join(' > ')}`));
  if (!detour.redirect) return runPipeline(table, { ...request, url, chain });
  return { kind: 'redirect', status: detour.redirect.status ?? 302, run, value: detour, location: url };
}

/** Gives an error to the nearest handler. One that throws hands its own error to the groups around it. */
export async function handleError(failed: Run, error: unknown): Promise<Outcome> {
  const { table, request, context, scopes } = failed;
  const status = error instanceof StatusError ? error.status : 500;
  const message = status < 500 ? (error as StatusError).message : 'Something went wrong';
  const unhandled: Failure = { kind: 'failure', status, run: { ...failed, title: undefined }, value: message, error };

  const isShownByForm = request.screen !== undefined && !isRead(request.method) && hasIssues(error);
  if (request.cancellation.isCancelled || context.preload || isShownByForm) return unhandled;
  if (status !== 404) emit(table.hooks, 'error', { error, context });

  for (const [depth, { errorPages }] of [...scopes.entries()].reverse()) {
    const page = errorPages.byStatus.get(status) ?? (status === 404 ? undefined : errorPages.anyStatus);
    if (!page) continue;
    const run = { ...unhandled.run, scopes: scopes.slice(0, depth) };
    try {
      const value = await page.handler(error as Error, context);
      if (value instanceof Detour) return takeDetour(run, value);
      run.title = typeof page.title === 'function' ? page.title(error as Error, context) : page.title;
      return { ...unhandled, run, value };
    } catch (thrown) {
      return handleThrown(run, thrown);
    }
  }
  if (status >= 500) console.error(error);
  return unhandled;
}
