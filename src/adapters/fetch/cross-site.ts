/** An origin as browsers send it: in small letters and Punycode, and without its scheme's own port. */
export function normalizeOrigin(origin: string): string {
  if (origin === '*') return origin;
  try {
    const { protocol, host } = new URL(origin);
    // `URL.origin` would be "null" for the schemes of browser extensions and of apps.
    if (/^[^/]+:\/\/[^/\\*?#@]+$/.test(origin)) return `${protocol}//${host.toLowerCase()}`;
  } catch {
    // It is no URL, which gets the same message.
  }
  throw new TypeError(`"${origin}" is not an origin. Write it like "https://example.com", with no path.`);
}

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

export function reasonToRefuse({ mode, referrer }: Request): string {
  const reason = 'A page of another origin may not change anything here.';
  if (mode !== 'navigate' || referrer) return reason;
  return `${reason} This form came with no referrer, so its origin is unknown. Its page needs a referrer policy such as "same-origin".`;
}
