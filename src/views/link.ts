// What the `Link` of React and that of Vue share.
import type { NoTypes } from '../matcher/params.js';
import { coreOf } from '../navigation/core.js';
import { isCurrentLink, WIDGET_ATTRIBUTE } from '../navigation/document/current-links.js';
import { followLink } from '../navigation/follow-link.js';
import type { RouterControls } from '../navigation/router-types.js';
import { urlOf } from '../router/add-route.js';
import { pathOf } from '../router/addresses.js';
import { type AnyPath, type LinkQuery, type PathQuery, type PathValues, path } from '../router/path.js';
import { type QueryChanges, readQuery, writeQuery } from '../router/query.js';

type ParamsProp<Values> = NoTypes extends Values
  ? { params?: keyof Values extends never ? Record<string, never> : Values }
  : { params: Values };

/** Where a `Link` leads: to a path, to a route by its name, or to an `href`. */
export type LinkTarget<To> = {
  to: To;
  query?: LinkQuery<PathQuery<To>>;
  /** An element's id, without `#`. */
  hash?: string;
} & (To extends AnyPath ? ParamsProp<PathValues<To>> : { params?: object });

export interface AnyLinkTarget {
  to: string | AnyPath;
  params?: object;
  query?: QueryChanges;
  hash?: string;
}

export function hrefOfTarget(router: RouterControls, { to, params, query, hash }: AnyLinkTarget): string {
  const { table } = coreOf(router).state;
  if (typeof to !== 'string' || table.names.has(to)) return urlOf(table, to, params, { query, hash });
  if (params) return urlOf(table, to.startsWith('/') ? path(to) : to, params, { query, hash });

  const [, start = '', search = '', fragment = ''] = /^([^?#]*)([^#]*)(.*)$/s.exec(to)!;
  const fullQuery = query ? writeQuery({ ...readQuery(new URL(search, 'http://localhost')), ...query }) : search;
  const href = start + fullQuery + (hash ? `#${encodeURI(hash)}` : fragment);
  if (!/^\/(?![/\\])/.test(href)) return href;
  // "/about" is a path of the app. What `router.url` and `withQuery` give has the base already.
  const hasBase = !table.base || pathOf(table, new URL(href, 'http://localhost')) !== undefined;
  return table.history.href(hasBase ? href : table.base + href);
}

export const leadsToCurrent = (router: RouterControls, href: string): boolean =>
  isCurrentLink(coreOf(router).state, href) === true;

export function anchorAttributes(router: RouterControls, href: string, isCurrent: boolean): object {
  const isWidget = coreOf(router).options.links === false;
  return { href, 'aria-current': isCurrent ? 'page' : undefined, [WIDGET_ATTRIBUTE]: isWidget ? '' : undefined };
}

/** A `Link` does not wait for its click to reach the window: a component may stop it, and a widget does not listen there. */
export function onLinkClick(router: RouterControls, event: MouseEvent): void {
  const { state, navigator } = coreOf(router);
  followLink(state, navigator, event);
}
