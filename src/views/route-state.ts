// What the `use…` functions of React and Vue read.
import type { RouterControls } from '../navigation/router-types.js';
import type { Current } from '../navigation/screen.js';
import type { AnyPath, PathParams, PathQuery } from '../router/path.js';
import { RUN, type Run, runOf } from '../router/run.js';

/** The page on show, with the types of its path. */
export interface CurrentOf<Of extends AnyPath> extends Omit<Current, 'params' | 'query'> {
  params: PathParams<Of>;
  /** What the path's schema has made of the query. */
  query: PathQuery<Of>;
}

export function routeOf(current: Current, path: AnyPath | undefined): Current {
  if (!path) return current;
  if (!current.route?.pattern.endsWith(path.pattern === '/' ? '' : path.pattern))
    throw new TypeError(
      `useRoute was given "${path.pattern}" on the page at "${current.url.pathname}", which has another route.`,
    );
  const run: Run | undefined = runOf(current);
  return run ? Object.defineProperty({ ...current, query: run.context.query }, RUN, { value: run }) : current;
}

/** Calls the listener after each change of `router.pending`. */
export function subscribeToPending(router: RouterControls, listener: () => void): () => void {
  const stops = [router.on('start', listener), router.on('redirect', listener), router.on('end', listener)];
  return () => {
    for (const stop of stops) stop();
  };
}
