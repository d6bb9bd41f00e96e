/** Whether a browser sent the request from a page of another origin, and that origin is not trusted. */
export function isForeign({ headers, mode, referrer, url }: Request, trusted: readonly string[]): boolean {
  // A service worker may see neither header. It does get other sites' forms, and only their referrer tells.
  const sender = mode === 'navigate' ? (referrer ? new URL(referrer).origin : 'null') : null;
  const origin = headers.get('origin') ?? sender;
  const site = headers.get('sec-fetch-site');
  if (trusted.includes('*') || (origin && trusted.includes(origin))) return false;
  if (site) return site !== 'same-origin' && site !== 'none';
  // Behind a proxy that ends TLS, the page has https where the request has http. The reverse is a downgrade.
  const own = new URL(url);
  return origin !== null && origin !== own.origin && origin !== `https://${own.host}`;
}
