// Translates between the paths that patterns describe and the URLs that a page holds.
import { encodeText, fold } from '../matcher/encoding.js';
import { tooLong } from '../matcher/url-limit.js';
import { StatusError } from './answers.js';
import { type QueryChanges, writeQuery } from './query.js';

export interface UrlOptions {
  query?: QueryChanges;
  /** An element's id, without `#`. */
  hash?: string;
}

export interface Addressing {
  /** From `normalizeBase`. */
  base: string;
  caseSensitive?: boolean;
  history: {
    readonly url: URL;
    resolve(href: URL | string, from?: URL): URL;
    href(path: string): string;
  };
}

export const trimSlash = (path: string): string => path.replace(/\/$/, '');

export const normalizeBase = (base = ''): string => trimSlash(encodeText(base).replace(/^(\.?\/)?/, '/'));

/** Unlike comparing `origin`, this also turns away `blob:` URLs, credentials and opaque origins. */
export const isSameOrigin = (url: URL, other: URL): boolean => url.href.startsWith(`${other.protocol}//${other.host}/`);

/** The path below the base, or nothing for a URL outside it. */
export function pathOf({ base, caseSensitive }: Addressing, { pathname }: URL): string | undefined {
  if (!base) return pathname;
  const start = pathname.split('/', base.split('/').length).join('/');
  if (fold(start, caseSensitive) === fold(base, caseSensitive)) return pathname.slice(start.length) || '/';
}

/** The `href` of a path that a pattern built. */
export function hrefOf({ base, history }: Addressing, built: string, { query, hash }: UrlOptions = {}): string {
  const [, host, path] = /^(\/\/[^/]+)?(.*)/.exec(built)!;
  const href = base + (path || '/') + writeQuery(query) + (hash ? `#${encodeURI(hash)}` : '');
  return host ? host + history.url.port.replace(/^\d/, ':$&') + href : history.href(href);
}

/** Resolves an `href`. If it is no URL, is too long or leaves the origin, it gives `from` and the error. */
export function resolveHref(
  { history }: Addressing,
  href: URL | string,
  external?: boolean,
  from = history.url,
): [URL, unknown?] {
  try {
    const url = history.resolve(href, from);
    const complaint = tooLong(url.href);
    if (complaint) return [from, new StatusError(414, complaint)];
    if (isSameOrigin(url, from) || (external && /^https?:/.test(url.href))) return [url];
  } catch {}
  return [from, new StatusError(400, `"${href}" is not a URL of this site.`)];
}
