/** An address up to its `#`. */
export const withoutFragment = (url: URL): string => url.href.split('#', 1)[0]!;

/** Unlike `url.hash`, this tells `/page#` from `/page`. */
export const hasFragment = (url: URL): boolean => url.href.includes('#');

/** Whether two addresses differ in their fragments at most. */
export const isSameDocument = (url: URL, other: URL): boolean => withoutFragment(url) === withoutFragment(other);

/** The fragment with its `#`, which may be all of it. Without one, the empty string. */
export const fragmentOf = (url: URL): string => url.href.slice(withoutFragment(url).length);
