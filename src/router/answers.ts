import type { Issue } from './standard-schema.js';

export interface RedirectOptions {
  /** The default is 302. */
  status?: 301 | 302 | 303 | 307 | 308;
  /** Allows an `http:` or `https:` URL on another origin. */
  external?: boolean;
}

/** What `redirect` and `rewrite` give. */
export class Detour {
  readonly href: URL | string;
  /** A rewrite has none. */
  readonly redirect?: RedirectOptions;

  constructor(href: URL | string, redirect?: RedirectOptions) {
    this.href = href;
    this.redirect = redirect;
  }
}

/**
 * Sends the navigation elsewhere. Return it from a handler, a loader or middleware, or throw it.
 *
 * @example
 * router.use((context, next) => (signedIn() ? next() : redirect('/login')));
 */
export const redirect = (href: URL | string, options: RedirectOptions = {}): Detour => new Detour(href, options);

/**
 * Answers with another route, and keeps the address.
 *
 * @example
 * router.get('/', () => rewrite(signedIn() ? '/inbox' : '/welcome'));
 */
export const rewrite = (href: URL | string): Detour => new Detour(href);

export interface StatusDetails {
  /** What is wrong with the input or the query. */
  issues?: readonly Issue[];
  /** For 405, the verbs that the path takes. */
  allow?: string[];
}

/**
 * A failure with an HTTP status, which picks the error handler. Its message is meant for the user.
 *
 * @example
 * admin.use(({ user }, next) => {
 *   if (!user.isAdmin) throw new StatusError(403, 'This page is for admins.');
 *   return next();
 * });
 */
export class StatusError extends Error implements StatusDetails {
  override name = 'StatusError';
  declare readonly status: number;
  declare readonly issues?: readonly Issue[];
  declare readonly allow?: string[];

  constructor(status: number, message = `Error ${status}`, details?: StatusDetails) {
    super(message);
    Object.assign(this, details, { status });
  }
}

/** Whether an error says what is wrong with a form's fields. */
export const hasIssues = (error: unknown): boolean => Boolean((error as StatusDetails | undefined)?.issues);
