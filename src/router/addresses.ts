// Translates between the paths that patterns describe and the URLs that a page holds.
import { encodeText, fold } from '../matcher/encoding.js';
import { tooLong } from '../matcher/url-limit.js';
import { StatusError } from './answers.js';
import { type QueryChanges, writeQuery } from './query.js';

export interface UrlOptions<Search = QueryChanges> {
  query?: Search;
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
export function isSameOrigin({ href }: URL, { href: other, protocol }: URL): boolean {
  const hostStart = protocol.length + '//'.length;
  const hasHost = other.startsWith('//', protocol.length);
  return hasHost && href.startsWith(other.slice(0, other.indexOf('/', hostStart) + 1 || undefined));
}

/** The path below the base, or nothing for a URL outside it. */
export function pathOf({ base, caseSensitive }: Addressing, { pathname }: URL): string | undefined {
  if (!base) return pathname;
  const start = pathname.split('/', base.split('/').length).join('/');
  if (fold(start, caseSensitive) === fold(base, caseSensitive)) return pathname.slice(start.length) || '/';
}

/** The URL itself if it is under the base, and otherwise its path joined to the base. */
export function underBase(addressing: Addressing, url: URL): URL {
  if (pathOf(addressing, url) !== undefined) return url;
  return Object.assign(new URL(url), { pathname: addressing.base + url.pathname });
}

/** The `href` of a path that a pattern built. */
export function hrefOf({ base, history }: Addressing, built: string, { query, hash }: UrlOptions = {}): string {
  const [, host, path] = /^(\/\/[^/]+)?(.*)/.exec(built)!;
  const href = base + (path || '/') + writeQuery(query) + (hash ? `#${encodeURI(hash)}` : '');
  if (!host) return history.href(href);
  const { port } = history.url;
  return port ? `${host}:${port}${href}` : host + href;
}

export interface Resolved {
  /** With a refusal, the address that the `href` was met at. */
  url: URL;
  refusal?: StatusError;
}

/** Resolves an `href`, and refuses one that is no URL, is too long or leaves the origin without `external`. */
export function resolveHref(
  { history }: Addressing,
  href: URL | string,
  external?: boolean,
  from = history.url,
): Resolved {
  let url: URL;
  try {
    url = history.resolve(href, from);
  } catch {
    return { url: from, refusal: notOurs(href) };
  }
  const complaint = tooLong(url.href);
  if (complaint) return { url: from, refusal: new StatusError(414, complaint) };
  if (isSameOrigin(url, from) || (external && isWebUrl(url))) return { url };
  return { url: from, refusal: notOurs(href) };
}

const notOurs = (href: URL | string): StatusError => new StatusError(400, `"${href}" is not a URL of this site.`);

export const isWebUrl = ({ protocol }: URL): boolean => protocol === 'http:' || protocol === 'https:';

/** The URL of an `href`, or nothing if it is none. Unlike `resolveHref`, this is quick for a link that leads elsewhere. */
export function parseHref({ history }: Addressing, href: URL | string): URL | undefined {
  try {
    return history.resolve(href);
  } catch {
    return undefined;
  }
}

/** Whether a URL is on the origin of `here`, and under the base. */
export const isInApp = (addressing: Addressing, url: URL, here: URL): boolean =>
  isSameOrigin(url, here) && pathOf(addressing, url) !== undefined && !tooLong(url.href);
