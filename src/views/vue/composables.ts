import { computed, inject, onScopeDispose, type Ref, shallowRef } from 'vue';
import type { RouterControls } from '../../navigation/router-types.js';
import type { Current } from '../../navigation/screen.js';
import { type Submission, submissionsOf } from '../../navigation/submissions.js';
import type { AnyPath } from '../../router/path.js';
import { outsideRouterView } from '../component-tree.js';
import { type CurrentOf, routeOf, subscribeToPending } from '../route-state.js';
import { PART, useView } from './injections.js';

function follow<Value>(subscribe: (listener: () => void) => () => void, read: () => Value): Readonly<Ref<Value>> {
  const ref = shallowRef(read());
  const update = (): void => {
    ref.value = read();
  };
  onScopeDispose(subscribe(update));
  return ref;
}

/**
 * The router of the nearest `RouterView`.
 *
 * @example
 * const router = useRouter();
 * const search = (q: string) => router.navigate(withQuery(router, { q }), { replace: true });
 */
export const useRouter = (): RouterControls => useView('useRouter').tree.router;

/**
 * The page that the component is in. Given that page's path, it has the path's types, and the query that its schema gave.
 *
 * @example
 * const route = useRoute(article);
 * route.value.params.slug;
 */
export function useRoute(): Readonly<Ref<Current>>;
export function useRoute<Of extends AnyPath>(path: Of): Readonly<Ref<CurrentOf<Of>>>;
export function useRoute(path?: AnyPath): Readonly<Ref<Current | CurrentOf<AnyPath>>> {
  const part = inject(PART, undefined) ?? outsideRouterView('useRoute');
  return computed(() => routeOf(part.value, path));
}

/**
 * Where the navigation that is under way leads.
 *
 * @example
 * const pending = usePending();
 * const isLoading = computed(() => pending.value !== undefined);
 */
export function usePending(): Readonly<Ref<URL | undefined>> {
  const { router } = useView('usePending').tree;
  return follow(
    (listener) => subscribeToPending(router, listener),
    () => router.pending,
  );
}

/**
 * The background submissions whose results the page does not show yet, the oldest first.
 *
 * @example
 * const submissions = useSubmissions();
 * const isSaving = computed(() => submissions.value.length > 0);
 */
export function useSubmissions(): Readonly<Ref<readonly Submission[]>> {
  const submissions = submissionsOf(useView('useSubmissions').tree.router);
  return follow(submissions.subscribe, () => submissions.current);
}
