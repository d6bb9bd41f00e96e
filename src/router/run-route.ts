// The middle of the onion: a route's schemas, loader and handler.
import { Detour, StatusError } from './answers.js';
import type { Context, Handler } from './context.js';
import { emit, intercept } from './hooks.js';
import type { Query } from './query.js';
import { isRead, type Run } from './run.js';
import type { Schema } from './standard-schema.js';
import type { Entry } from './table.js';

export async function runRoute(run: Run, entry: Entry): Promise<unknown> {
  const { table, request, context, layoutLoads } = run;
  const { query, input, load, handler, title } = entry;
  const isAction = !isRead(request.method);

  throwIfCancelled(run);
  // The types of a route's own context say what its schema gives.
  if (query) context.query = (await validate(query, context.query, 400)) as Query;
  if (input && isAction) context.input = await validate(input, context.input, 422);

  // The handler waits for the layouts too: it may read their data, and it must not run if one of them redirects.
  if (load || handler.fetchCode || layoutLoads.length > 0)
    [context.data] = await Promise.all([runLoader(run, context, load), handler.fetchCode?.(), ...layoutLoads]);
  throwIfCancelled(run);
  emit(table.hooks, 'load', { context });
  if (context.preload) return undefined;

  let value: unknown;
  try {
    value = await handler(context);
  } catch (thrown) {
    // An action that throws a redirect has succeeded.
    if (!(thrown instanceof Detour)) throw thrown;
    value = thrown;
  }
  if (isAction) emit(table.hooks, 'action', { context });
  if (!(value instanceof Detour)) run.title = typeof title === 'function' ? title(context) : title;
  return value;
}

export async function runLoader({ table }: Run, context: Context, loader: Handler | undefined): Promise<unknown> {
  if (!loader) return undefined;
  const data = await intercept(table.hooks.interceptors.load, context, () => loader(context), loader);
  if (data instanceof Detour) throw data;
  return data;
}

export function throwIfCancelled({ request: { cancellation } }: Run): void {
  if (cancellation.isCancelled) throw cancellation.signal.reason;
}

async function validate(schema: Schema, value: unknown, status: number): Promise<unknown> {
  const verdict = await schema['~standard'].validate(value);
  if (verdict.issues) throw new StatusError(status, verdict.issues[0]?.message, { issues: verdict.issues });
  return verdict.value;
}
