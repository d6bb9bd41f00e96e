import { useCallback, useContext, useMemo, useSyncExternalStore } from 'react';
import type { RouterControls } from '../../navigation/router-types.js';
import type { Current } from '../../navigation/screen.js';
import { type Submission, submissionsOf } from '../../navigation/submissions.js';
import type { AnyPath } from '../../router/path.js';
import { outsideRouterView } from '../component-tree.js';
import { type CurrentOf, routeOf, subscribeToPending } from '../route-state.js';
import { PartContext, useTree } from './contexts.js';

/**
 * The router of the nearest `RouterView`.
 *
 * @example
 * const router = useRouter();
 * const search = (q: string) => router.navigate(withQuery(router, { q }), { replace: true });
 */
export const useRouter = (): RouterControls => useTree('useRouter').router;

/**
 * The page that the component is in. Given that page's path, it has the path's types, and the query that its schema gave.
 *
 * @example
 * const { params } = useRoute(article);
 */
export function useRoute(): Current;
export function useRoute<Of extends AnyPath>(path: Of): CurrentOf<Of>;
export function useRoute(path?: AnyPath): Current | CurrentOf<AnyPath> {
  const part = useContext(PartContext) ?? outsideRouterView('useRoute');
  return useMemo(() => routeOf(part, path), [part, path]);
}

/**
 * Where the navigation that is under way leads.
 *
 * @example
 * const isLoading = usePending() !== undefined;
 */
export function usePending(): URL | undefined {
  const { router } = useTree('usePending');
  const subscribe = useCallback((listener: () => void) => subscribeToPending(router, listener), [router]);
  const read = (): URL | undefined => router.pending;
  return useSyncExternalStore(subscribe, read, read);
}

/**
 * The background submissions whose results the page does not show yet, the oldest first.
 *
 * @example
 * const isSaving = useSubmissions().some(({ url }) => url.pathname === '/notes');
 */
export function useSubmissions(): readonly Submission[] {
  const submissions = submissionsOf(useTree('useSubmissions').router);
  const read = (): readonly Submission[] => submissions.current;
  return useSyncExternalStore(submissions.subscribe, read, read);
}
