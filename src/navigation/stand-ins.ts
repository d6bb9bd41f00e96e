// The stand-in of a lazy group takes every request, so whose a form is shows only once the group has been fetched.
import { coreOf } from './core.js';
import type { RouterControls } from './router-types.js';

interface Target {
  method: string;
  url: URL;
}

/** If a stand-in takes the request, the function that puts the group's routes in its place. */
export function findStandIn(router: RouterControls, { method, url }: Target): (() => Promise<void>) | undefined {
  const route = router.match(method, url);
  return route && coreOf(router).state.table.standIns.get(route);
}

export async function hasRouteAfterLoading(router: RouterControls, target: Target): Promise<boolean> {
  try {
    // One lazy group can hold another.
    for (let fetchRoutes = findStandIn(router, target); fetchRoutes; fetchRoutes = findStandIn(router, target))
      await fetchRoutes();
  } catch {
    // The stand-in stays, so the router takes the request, and its error page says what went wrong.
  }
  return router.match(target.method, target.url) !== undefined;
}
