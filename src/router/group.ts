import { insert } from '../matcher/tree.js';
import { addRoute } from './add-route.js';
import { trimSlash } from './addresses.js';
import type { Context, ErrorHandler, Handler, Middleware } from './context.js';
import { parseIn, partBelow } from './group-patterns.js';
import type { AnyGroupOptions, AnyRouteOptions, Group } from './group-types.js';
import { type AnyPath, isPath } from './path.js';
import { createScope, type Entry, type ErrorPage, NOT_FOUND, type Scope, type Table } from './table.js';

/** What layouts, rules and `explain` read from a group. */
export interface GroupInternals {
  scope: Scope;
  table: Table;
}

export const internalsOf = (group: object): GroupInternals => group as GroupInternals;

type OptionsThen<Options, Last> = [Last] | [Options, Last];

const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'any'];

function withOptions<Options extends object, Last>(args: OptionsThen<Options, Last>): [Partial<Options>, Last] {
  return args[1] === undefined ? [{}, args[0] as Last] : (args as [Options, Last]);
}

export function createGroup(table: Table, scope: Scope): Group & GroupInternals {
  function route(
    verbs: string | string[],
    source: string | RegExp | AnyPath,
    ...args: OptionsThen<AnyRouteOptions, Handler>
  ) {
    return addRoute(table, scope, [verbs].flat(), source, ...withOptions(args));
  }

  function group(source: string | AnyPath, ...args: OptionsThen<AnyGroupOptions, (group: Group) => unknown>): unknown {
    const [options, define] = withOptions(args);
    const part = isPath(source) ? partBelow(scope, source) : source;
    const constraints = isPath(source) ? source.constraints : undefined;
    // A bad prefix is refused here, rather than by the first route.
    parseIn(table, scope, part, { constraints });
    const prefix = trimSlash(isPath(source) ? source.pattern : scope.prefix + source);
    return define(createGroup(table, createScope(scope, { ...options, prefix, constraints })));
  }

  function addErrorPage(status: number | undefined, page: ErrorPage): void {
    if (status === undefined) scope.errorPages.anyStatus = page;
    else scope.errorPages.byStatus.set(status, page);
    // The group stands in the tree for the URLs under its prefix that no route takes. Only its scopes are read.
    if (status === 404 && scope !== table.root)
      insert(table.tree, NOT_FOUND, parseIn(table, scope, '/*'), { scopes: scope.scopes } as Entry);
  }

  function onError(...args: unknown[]): void {
    const status = typeof args[0] === 'number' ? (args.shift() as number) : undefined;
    const [{ title }, handler] = withOptions(args as OptionsThen<ErrorPage, ErrorHandler>);
    addErrorPage(status, { handler, title });
  }

  function notFound(...args: OptionsThen<{ title: string | ((context: Context) => string) }, Handler>): void {
    const [{ title }, handler] = withOptions(args);
    addErrorPage(404, {
      handler: (_error, context) => handler(context),
      title: typeof title === 'function' ? (_error, context) => title(context) : title,
    });
  }

  function use<Self>(this: Self, middleware: Middleware): Self {
    scope.middleware.push(middleware);
    return this;
  }

  const verbs = Object.fromEntries(VERBS.map((verb) => [verb, route.bind(null, verb)]));
  // `Group` derives each function's types from the patterns that it is given, which the code above has no need of.
  return { ...verbs, route, group, use, notFound, onError, scope, table } as unknown as Group & GroupInternals;
}
