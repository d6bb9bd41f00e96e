// A document that was opened at `http://name:word@host/` may only write addresses with the same name and password.
// Some browsers hide them from `location`, and all put them into resolved links.

/** The document's address, if it has credentials. */
function documentWithCredentials(): URL | undefined {
  const href = globalThis.document?.URL;
  return href?.includes('@') ? new URL(href) : undefined;
}

/** Gives an address of this origin the document's credentials. */
export function withCredentials(href: string): string {
  const own = documentWithCredentials();
  return own ? Object.assign(new URL(href), { username: own.username, password: own.password }).href : href;
}

/** Takes the document's own credentials out of a URL. Any others stay, and mark the URL as foreign. */
export function withoutCredentials(url: URL): URL {
  const own = url.username || url.password ? documentWithCredentials() : undefined;
  const areOwn = own?.username === url.username && own.password === url.password;
  return areOwn ? Object.assign(url, { username: '', password: '' }) : url;
}
