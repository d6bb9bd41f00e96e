/** A string a key, or an array where the key repeats. */
export type Query = Record<string, string | string[] | undefined>;

export type Scalar = string | number | boolean;

/** `null` and `undefined` remove a key. */
export type QueryChanges = Record<string, Scalar | readonly Scalar[] | null | undefined>;

export function readQuery(url: URL): Query {
  if (!url.search) return {};
  const query = new Map<string, string | string[]>();
  for (const [key, value] of url.searchParams) {
    const earlier = query.get(key);
    if (typeof earlier === 'object') earlier.push(value);
    else query.set(key, earlier === undefined ? value : [earlier, value]);
  }
  // Unlike assignment, this makes `__proto__` an ordinary key.
  return Object.fromEntries(query);
}

/** Gives a query with its `?`, or nothing if it has no keys. */
export function writeQuery(query: QueryChanges = {}): string {
  const pairs = Object.entries(query).flatMap(([key, value]) => [value ?? []].flat().map((one) => [key, `${one}`]));
  return pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : '';
}
