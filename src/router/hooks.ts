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
  /** The change of the DOM. It calls `next` once, and settles no sooner than what that gives. Without the call, the old page stays. */
  render(context: Context, next: () => unknown): unknown;
}

/** Functions in the order of adding. One that is added during a round of calls waits for the next round. */
export interface HookList<Hook> {
  hooks: Set<Hook>;
}

export interface Hooks {
  listeners: { [Name in keyof RouterEvents]?: HookList<(event: RouterEvents[Name]) => void> };
  interceptors: { [Name in keyof Interceptors]: HookList<Interceptors[Name]> };
}

export const createHookList = <Hook>(): HookList<Hook> => ({ hooks: new Set() });

export const createHooks = (): Hooks => ({
  listeners: {},
  interceptors: { load: createHookList(), render: createHookList() },
});

/** Gives the function that removes the hook. */
export function addHook<Hook>(list: HookList<Hook>, hook: Hook): () => void {
  list.hooks = new Set(list.hooks).add(hook);
  return () => {
    list.hooks.delete(hook);
  };
}

/** A listener that throws is logged, and keeps neither the others nor the navigation from going on. */
export function notify<Event>(list: HookList<(event: Event) => void>, event: Event): void {
  for (const listener of list.hooks) {
    try {
      listener(event);
    } catch (error) {
      console.error(error);
    }
  }
}

export function listen<Name extends keyof RouterEvents>(
  hooks: Hooks,
  name: Name,
  listener: (event: RouterEvents[Name]) => void,
): () => void {
  const listeners: Partial<Record<string, HookList<never>>> = hooks.listeners as object;
  listeners[name] ??= createHookList();
  return addHook<typeof listener>(listeners[name], listener);
}

export function emit<Name extends keyof RouterEvents>(hooks: Hooks, name: Name, event: RouterEvents[Name]): void {
  const list = hooks.listeners[name];
  if (list) notify(list, event);
}

/** Runs `work` inside the interceptors, with the first that was added outermost. */
export function intercept<Details extends unknown[]>(
  list: HookList<(context: Context, next: () => unknown, ...details: Details) => unknown>,
  context: Context,
  work: () => unknown,
  ...details: Details
): unknown {
  if (list.hooks.size === 0) return work();
  const outermost = [...list.hooks].reduceRight<() => unknown>(
    (next, interceptor) => () => interceptor(context, next, ...details),
    work,
  );
  return outermost();
}
