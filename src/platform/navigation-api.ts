/**
 * The browser's Navigation API, where it works. A page can take the name for a variable, a class or an element of its
 * own, and in a sandboxed frame the API is there but has no entries.
 */
export function findNavigationApi(): Navigation | undefined {
  const { navigation } = globalThis;
  const isReal = Object.prototype.toString.call(navigation) === '[object Navigation]';
  return isReal && navigation.currentEntry ? navigation : undefined;
}
