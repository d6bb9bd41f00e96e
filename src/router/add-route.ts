import { fillPattern } from '../matcher/build-path.js';
import { anchor } from '../matcher/constraints.js';
import { insert } from '../matcher/tree.js';
import { hrefOf, type UrlOptions } from './addresses.js';
import type { Handler, Route } from './context.js';
import { parseIn, partBelow } from './group-patterns.js';
import type { AnyRouteOptions } from './group-types.js';
import { type AnyPath, isPath } from './path.js';
import type { Entry, Scope, Table } from './table.js';

type Source = string | RegExp | AnyPath;

/** What an entry gets from its pattern, RegExp or path. */
function readSource(
  table: Table,
  scope: Scope,
  source: Source,
  options: AnyRouteOptions,
): Pick<Entry, 'pattern' | 'regExp' | 'query'> {
  if (source instanceof RegExp) {
    const regExp = anchor(source);
    const where = { '*': (rest: string) => regExp.test(`/${rest}`) };
    return { regExp, pattern: parseIn(table, scope, '/*', { ...options, where }) };
  }
  if (isPath(source)) {
    const pattern = parseIn(table, scope, partBelow(scope, source), { ...options, constraints: source.constraints });
    return { pattern, query: options.query ?? source.query };
  }
  const part = source === '/' ? '' : source === '/*' ? source : source + scope.suffix;
  return { pattern: parseIn(table, scope, part, options) };
}

export function addRoute(
  table: Table,
  scope: Scope,
  verbs: string[],
  source: Source,
  options: AnyRouteOptions,
  handler: Handler,
): Route {
  const { tree, entries, names } = table;
  const name = options.name && scope.name + options.name;
  if (typeof handler !== 'function')
    throw new TypeError(`"${isPath(source) ? source.pattern : source}" needs a handler.`);
  if (options.modal && !options.modal.opensOverPage)
    throw new TypeError('The option "modal" takes the import of that name: import { modal } from "myriapod".');
  if (name && names.has(name)) throw new TypeError(`The name "${name}" is taken.`);

  const read = readSource(table, scope, source, options);
  const { pattern } = read;
  const ownNames: (string | AnyPath)[] = name ? [name] : [];
  // Several verbs can share a path. The first lends it its defaults and checks.
  if (isPath(source) && !names.has(source)) ownNames.push(source);
  const removeLeaves: (() => void)[] = [];

  const route: Route = {
    methods: verbs.map((verb) => (verb === 'any' ? '*' : verb.toUpperCase())),
    pattern: pattern.source,
    name,
    meta: options.meta ?? {},
    url: (params, urlOptions) => hrefOf(table, fillPattern(pattern, { ...params }), urlOptions),
    remove() {
      for (const removeLeaf of removeLeaves) removeLeaf();
      table.standIns.delete(route);
      if (entries.delete(entry)) for (const ownName of ownNames) names.delete(ownName);
    },
  };
  const entry: Entry = { ...options, ...read, handler, route, scopes: scope.scopes };

  function refuseTwin(twin: Entry): never {
    route.remove();
    throw new TypeError(`"${route.pattern}" is unreachable behind "${twin.route.pattern}".`);
  }
  for (const method of route.methods) removeLeaves.push(insert(tree, method, pattern, entry, refuseTwin));
  entries.add(entry);
  for (const ownName of ownNames) names.set(ownName, route);
  return route;
}

/** The `href` of a named route or of a path. A path needs no route, so it can lead into a lazy group. */
export function urlOf(table: Table, to: string | AnyPath, params?: object, options?: UrlOptions): string {
  const route = table.names.get(to);
  if (route) return route.url(params, options);
  if (!isPath(to)) throw new TypeError(`"${to}" is not the name of a route.`);
  const pattern = parseIn(table, table.root, to.pattern, { constraints: to.constraints });
  return hrefOf(table, fillPattern(pattern, { ...params }), options);
}
