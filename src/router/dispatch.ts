import { resolveHref } from './addresses.js';
import { Canceller, cancellationOf } from './cancellation.js';
import { handleError, runPipeline } from './pipeline.js';
import { createRun, type RouteRequest } from './run.js';
import type { Table } from './table.js';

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

export async function dispatch(
  table: Table,
  method: string,
  href: URL | string,
  { signal, context }: DispatchOptions = {},
): Promise<DispatchResult> {
  const { url, refusal } = resolveHref(table, href, true);
  const cancellation = signal ? cancellationOf(signal) : new Canceller();
  const request: RouteRequest = { method: method.toUpperCase(), url, cancellation, context, chain: [] };
  const outcome = await (refusal ? handleError(createRun(table, request), refusal) : runPipeline(table, request));

  const { status, value } = outcome;
  if (outcome.kind === 'redirect') return { status, value, location: outcome.location.href };
  if (outcome.kind === 'failure' && status >= 400) return { status, value, error: outcome.error };
  return { status, value };
}
