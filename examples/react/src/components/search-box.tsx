import { withQuery } from 'myriapod';
import { usePending, useRoute, useRouter } from 'myriapod/react';

/** Its text is the address's `q`, so Back, a reload and a shared link all restore it. */
export function SearchBox() {
  const router = useRouter();
  const { url } = useRoute();
  const pending = usePending();
  const { searchParams } = pending?.pathname === url.pathname ? pending : url;
  return (
    <input
      type="search"
      aria-label="Search"
      placeholder="Search for moss, legs, logs…"
      value={searchParams.get('q') ?? ''}
      onChange={({ target }) => router.navigate(withQuery(router, { q: target.value || null }), { replace: true })}
    />
  );
}
