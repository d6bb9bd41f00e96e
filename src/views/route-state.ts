// What the `use…` functions of React and Vue read.
import type { RouterControls } from '../navigation/router-types.js';
import type { Current } from '../navigation/screen.js';
import type { AnyPath, PathParams, PathQuery } from '../router/path.js';
import { RUN } from '../router/run.js';
import type { Part } from './component-tree.js';

/** The page on show, with the types of its path. */
export interface CurrentOf<Of extends AnyPath> extends Omit<Current, 'params' | 'query'> {
  params: PathParams<Of>;
  /** What the path's schema has made of the query. */
  query: PathQuery<Of>;
}

export function routeOf({ route: current, page }: Part, path: AnyPath | undefined): Current {
  if (!path) return current;
  const { route, params, query } = (page.replaced ?? page.run).context;
  // A route's pattern is its path's, but for the host of a group.
  const patterns = [route?.pattern, route?.pattern.replace(/^\/\/[^/]+\/?/, '/')];
  if (!patterns.includes(path.pattern))
    throw new TypeError(
      `useRoute was given "${path.pattern}" on the page at "${current.url.pathname}", which has another route.`,
    );
  return Object.defineProperty({ ...current, route, params, query }, RUN, { value: page.run });
}

/** Calls the listener after each change of `router.pending`. */
export function subscribeToPending(router: RouterControls, listener: () => void): () => void {
  const stops = [router.on('start', listener), router.on('redirect', listener), router.on('end', listener)];
  return () => {
    for (const stop of stops) stop();
  };
}
