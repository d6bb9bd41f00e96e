import { fillPattern } from '../matcher/build-path.js';
import { anchor } from '../matcher/constraints.js';
import { type Pattern, parsePattern } from '../matcher/parse-pattern.js';
import { insert } from '../matcher/tree.js';
import { hrefOf, trimSlash } from './addresses.js';

import type { ErrorHandler, Handler, Middleware, Route } from './context.js';
import type { AnyOptions, Group } from './group-types.js';
import { type Entry, NOT_FOUND, type Scope, type Table } from './table.js';

/** What layouts, rules and `explain` read from a group. */
export interface GroupInternals {
  scope: Scope;
  table: Table;
}

type WithOptions<Last> = [Last] | [AnyOptions, Last];

const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'any'];

const split = <Last>(args: WithOptions<Last>): [AnyOptions, Last] => (args[1] ? args : [{}, ...args]) as never;

/** The pattern for `source` in a group. */
export function parseIn(table: Table, { host, prefix, where }: Scope, source: string, options?: AnyOptions): Pattern {
  const whole = (host ? `//${host}` : '') + prefix + source || '/';
  // After a prefix, a missing slash would go unnoticed. Alone, the parser refuses it.
  return parsePattern(/^(\[*\/|$)/.test(source) ? whole : source, {
    ...table,
    ...options,
    where: { ...where, ...options?.where },
  });
}

export function createGroup(table: Table, prefix: string, options: AnyOptions, parent?: Scope): Group & GroupInternals {
  const { tree, entries, names } = table;
  if (parent) parseIn(table, parent, prefix);
  const scope: Scope = {
    host: options.host ?? parent?.host,
    prefix: (parent?.prefix ?? '') + trimSlash(prefix),
    suffix: (options.suffix ?? '') + (parent?.suffix ?? ''),
    name: (parent?.name ?? '') + (options.name ?? ''),
    where: { ...parent?.where, ...options.where },
    middleware: [...(options.middleware ?? [])],
    scopes: [...(parent?.scopes ?? [])],
    layouts: [],
    catchers: {},
  };
  const { scopes } = scope;
  scopes.push(scope);

  function addRoute(verbs: string | string[], source: string | RegExp, ...args: WithOptions<Handler>): Route {
    let [options, handler] = split(args);
    const name = options.name && scope.name + options.name;
    const regExp = source instanceof RegExp ? anchor(source) : undefined;
    if (typeof handler !== 'function') throw new TypeError(`"${source}" needs a handler.`);
    if (names.has(name)) throw new TypeError(`The name "${name}" is taken.`);
    if (regExp) {
      source = '/*';
      options = { ...options, where: { '*': (rest) => regExp.test(`/${rest}`) } };
    }
    const pattern = parseIn(
      table,
      scope,
      source === '/' ? '' : source + (source === '/*' ? '' : scope.suffix),
      options,
    );
    const removers: (() => void)[] = [];
    const route: Route = {
      methods: [verbs].flat().map((verb) => (verb === 'any' ? '*' : verb.toUpperCase())),
      pattern: pattern.source,
      name,
      meta: options.meta ?? {},
      url: (params, urlOptions) => hrefOf(table, fillPattern(pattern, params as Record<string, unknown>), urlOptions),
      remove() {
        for (const remove of removers) remove();
        if (entries.delete(entry)) names.delete(name);
      },
    };
    const entry: Entry = { ...options, handler, route, scopes, pattern, regExp };
    for (const method of route.methods) {
      const refuse = (twin: Entry): never => {
        route.remove();
        throw new TypeError(`"${route.pattern}" is unreachable behind "${twin.route.pattern}".`);
      };
      removers.push(insert(tree, method, pattern, entry, refuse));
    }
    entries.add(entry);
    if (name) names.set(name, route);
    return route;
  }

  function onError(status: number | ErrorHandler, handler?: ErrorHandler): void {
    if (status === 404 && parent) insert(tree, NOT_FOUND, parseIn(table, scope, '/*'), { scopes } as Entry);
    scope.catchers[handler ? (status as number) : 0] = handler ?? (status as ErrorHandler);
  }

  return {
    ...Object.fromEntries(VERBS.map((verb) => [verb, addRoute.bind(null, verb)])),
    scope,
    table,
    route: addRoute,
    group(prefix: string, ...args: WithOptions<(group: Group) => unknown>): unknown {
      const [options, define] = split(args);
      return define(createGroup(table, prefix, options, scope));
    },
    use(middleware: Middleware): unknown {
      scope.middleware.push(middleware);
      return this;
    },
    notFound: (handler: Handler) => onError(404, (_, context) => handler(context)),
    onError,
  } as never;
}
