import type { RedirectOptions } from '../router/answers.js';
import type { Handler, RouteMeta } from '../router/context.js';
import type { AddedRoute, AnyGroup, Group } from '../router/group-types.js';
import { addRedirect, addRewrite } from './rules.js';

/** A route, a rule or a group, as JSON can hold it. It has one of `handler`, `redirect`, `rewrite` and `children`. */
export interface RouteData {
  path: string;
  /** The default is GET. */
  method?: string | readonly string[];
  name?: string;
  title?: string;
  /** The source of a regular expression, by parameter name. */
  where?: Record<string, string>;
  defaults?: Record<string, unknown>;
  meta?: RouteMeta;
  /** A key of the handlers. */
  handler?: string;
  redirect?: string;
  status?: number;
  rewrite?: string;
  children?: readonly RouteData[];
}

const KINDS = ['handler', 'redirect', 'rewrite', 'children'] as const;
const KEYS = ['path', 'method', 'name', 'title', 'where', 'defaults', 'meta', 'status', ...KINDS];

/** Runs `add`, and if it throws, takes back the routes that it had added. */
export function allOrNone(add: (added: AddedRoute[]) => void): AddedRoute[] {
  const added: AddedRoute[] = [];
  try {
    add(added);
    return added;
  } catch (error) {
    for (const route of added) route.remove();
    throw error;
  }
}

/**
 * Adds routes from plain data. A bad row throws, and then none is added.
 *
 * @example
 * addRoutes(router, [{ path: '/posts/{id:int}', handler: 'post' }, { path: '/p/{id}', redirect: '/posts/{id}' }], { post });
 */
export function addRoutes(
  target: AnyGroup,
  table: readonly RouteData[],
  handlers: Record<string, (context: never) => unknown> = {},
): AddedRoute[] {
  function addRows(group: Group, rows: readonly RouteData[], place: string, added: AddedRoute[]): void {
    if (!Array.isArray(rows)) throw new TypeError(`${place} must be an array of routes.`);
    for (const [index, row] of (rows as RouteData[]).entries()) {
      const refuse = (problem: string): never => {
        throw new TypeError(`${place}[${index}] ${problem}.`);
      };
      if (typeof row?.path !== 'string') refuse('needs a "path"');
      const unknown = Object.keys(row).find((key) => !KEYS.includes(key));
      if (unknown) refuse(`has the unknown key "${unknown}"`);
      if (KINDS.filter((kind) => kind in row).length !== 1) refuse(`needs exactly one of ${KINDS.join(', ')}`);

      const { path, method = 'GET', handler = '', redirect, rewrite, children, status, ...options } = row;
      const where = Object.fromEntries(
        Object.entries(row.where ?? {}).map(([name, source]) => [name, new RegExp(source, 'u')]),
      );
      if (status !== undefined && ![301, 302, 303, 307, 308].includes(status))
        refuse(`has ${status}, which is no redirect's status`);
      if (children) {
        group.group(path, { name: row.name, where }, (inner) =>
          addRows(inner as Group, children, `${place}[${index}].children`, added),
        );
      } else if (redirect !== undefined || rewrite !== undefined) {
        const addRule = (inner: Group): AddedRoute =>
          redirect === undefined
            ? addRewrite(inner, path, rewrite!)
            : addRedirect(inner, path, redirect, { status } as RedirectOptions);
        added.push(group.group('', { where }, addRule));
      } else if (Object.hasOwn(handlers, handler)) {
        added.push(group.route(method, path, { ...options, where }, handlers[handler] as Handler));
      } else refuse(`names the handler "${handler}", which was not given`);
    }
  }
  return allOrNone((added) => addRows(target as Group, table, 'routes', added));
}
