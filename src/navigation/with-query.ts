import { type QueryChanges, readQuery, writeQuery } from '../router/query.js';
import { coreOf } from './core.js';
import type { RouterControls } from './router-types.js';

/**
 * The `href` of the current page, with some keys of the query changed or removed. Changes that are still loading stay.
 *
 * @example
 * router.navigate(withQuery(router, { page: 2, sort: null }));
 */
export function withQuery(router: RouterControls, changes: QueryChanges): string {
  const { current, history } = router;
  const loading = coreOf(router)?.navigator.live.findLast(({ request }) => request.kind === 'page');
  const url = loading?.url.pathname === current.url.pathname ? loading.url : current.url;
  // A path that starts with two slashes would read as a host.
  const path = url.pathname.replace(/^\/\//, '/.//');
  return history.href(path + writeQuery({ ...readQuery(url), ...changes }) + url.hash);
}
