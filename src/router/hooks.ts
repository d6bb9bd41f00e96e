import type { Context, Route } from './context.js';

export interface NavigationResult {
  status: 'done' | 'cancelled' | 'blocked' | 'failed';
  /** Why it failed. */
  error?: unknown;
}

/** The stages of a navigation, in order. `match`, `load`, `action` and `error` happen in `dispatch` too. */
export interface RouterEvents {
  start: { method: string; url: URL };
  match: { route: Route; context: Context };
  /** The route's loader has finished. */
  load: { context: Context };
  /** The handler of a verb other than GET, HEAD and OPTIONS has succeeded. */
  action: { context: Context };
  redirect: { from: URL; to: URL };
  error: { error: unknown; context: Context };
  /** Follows each `start` once. */
  end: NavigationResult & { method: string; url: URL };
}

/** Work that an add-on can wrap. */
export interface Interceptors {
  /** Each call of a loader. `loader` tells a route's from those of its layouts. */
  load(context: Context, next: () => unknown, loader: object): unknown;
  /** The change of the DOM. It must call `next` once, and settle no sooner than that call. */
  render(context: Context, next: () => unknown): unknown;
}

// biome-ignore lint/suspicious/noExplicitAny: the router's methods type each hook by its name.
type Hook = (...args: any[]) => unknown;

/** Listeners, interceptors and blockers, by name. */
export type Hooks = Record<string, Set<Hook> | undefined>;

export function addHook(hooks: Hooks, name: string, hook: Hook): () => void {
  hooks[name] = new Set(hooks[name]).add(hook);
  return () => hooks[name]!.delete(hook);
}

export function emit(hooks: Hooks, name: keyof RouterEvents | 'change', event: unknown): void {
  for (const listener of hooks[name] ?? []) {
    try {
      listener(event);
    } catch (error) {
      console.error(error);
    }
  }
}

export const around = (
  hooks: Hooks,
  name: keyof Interceptors,
  context: Context,
  work: () => unknown,
  detail?: object,
): unknown =>
  [...(hooks[`around ${name}`] ?? [])].reduceRight<() => unknown>(
    (next, interceptor) => () => interceptor(context, next, detail),
    work,
  )();
