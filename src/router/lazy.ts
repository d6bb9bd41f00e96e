import type { Route } from './context.js';
import { internalsOf } from './group.js';
import type { Group } from './group-types.js';

/** Runs `work` once, and again only after it has failed. */
function untilDone<Value>(work: () => Promise<Value>): () => Promise<Value> {
  let result: Promise<Value> | undefined;
  return () => {
    result ??= work().catch((error) => {
      result = undefined;
      throw error;
    });
    return result;
  };
}

type Fetch<Code> = () => Promise<Code | { default: Code }>;

const unwrap = <Code extends object>(found: Code | { default: Code }): Code =>
  'default' in found ? found.default : found;

/**
 * A handler whose code is fetched on the first visit, beside the route's loader, or when the route is preloaded.
 *
 * @example
 * router.get('/about', lazy(() => import('./about.js'))); // the default export is the handler
 */
export function lazy<Given>(fetchHandler: Fetch<(context: Given) => unknown>): (context: Given) => Promise<unknown> {
  const fetchCode = untilDone(() => fetchHandler().then(unwrap));
  return Object.assign(async (context: Given) => (await fetchCode())(context), { fetchCode });
}

/**
 * A group's routes, fetched and added when its prefix is first visited. Until then, one route stands in for them.
 *
 * @example
 * router.group('/admin', lazyRoutes(() => import('./admin.js'))); // the default export takes the group
 */
export function lazyRoutes<Inner>(fetchRoutes: Fetch<(group: Inner) => unknown>): (group: Inner) => void {
  return (group) => {
    const standIn = (group as Group).any('/*', () => {}) as Route;
    const putInPlace = untilDone(async () => {
      const define = unwrap(await fetchRoutes());
      standIn.remove();
      define(group);
    });
    internalsOf(group as Group).table.standIns.set(standIn, putInPlace);
  };
}
