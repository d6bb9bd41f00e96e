import { type QueryChanges, readQuery, writeQuery } from '../router/query.js';
import type { RouterControls } from './router-types.js';

/**
 * The `href` of the current page, with some keys of the query changed or removed.
 *
 * @example
 * router.navigate(withQuery(router, { page: 2, sort: null }));
 */
export function withQuery({ current: { url }, history }: RouterControls, changes: QueryChanges): string {
  // A path that starts with two slashes would read as a host.
  const path = url.pathname.replace(/^\/\//, '/.//');
  return history.href(path + writeQuery({ ...readQuery(url), ...changes }) + url.hash);
}
