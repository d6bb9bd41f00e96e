import type { Check, Constraints } from '../matcher/constraints.js';
import type { Pattern } from '../matcher/parse-pattern.js';
import { createTree, find, type Tree } from '../matcher/tree.js';
import type { Match } from '../matcher/walk.js';
import { type Addressing, normalizeBase, pathOf } from './addresses.js';
import type { Context, ErrorHandler, Handler, Middleware, Route } from './context.js';
import type { AnyRouteOptions } from './group-types.js';
import { createHooks, type Hooks } from './hooks.js';
import type { AnyPath } from './path.js';

export interface Layout {
  /** Tells it from the router's other layouts. */
  readonly id: number;
  readonly load: Handler | undefined;
  readonly pending: Handler | undefined;
  /** Loads the layout, or keeps the one on show. */
  readonly middleware: Middleware;
}

export interface ErrorPage {
  handler: ErrorHandler;
  title?: string | ((error: Error, context: Context) => string);
}

/** The router or a group, as the pipeline sees it. `host`, `prefix`, `suffix`, `name` and `where` include its parents'. */
export interface Scope {
  /** From the router to this one. */
  scopes: Scope[];
  host: string | undefined;
  prefix: string;
  suffix: string;
  name: string;
  where: Record<string, Check>;
  /** Those of the paths that it and its parents have for a prefix. */
  constraints: Constraints;
  middleware: Middleware[];
  /** They run after `middleware`, whatever the order of adding. */
  layouts: Layout[];
  errorPages: { byStatus: Map<number, ErrorPage>; anyStatus?: ErrorPage };
}

/** A route, with all that the pipeline needs of it. */
export interface Entry extends AnyRouteOptions {
  route: Route;
  /** `lazy` gives a handler its `fetchCode`. */
  handler: Handler & { fetchCode?(): unknown };
  scopes: Scope[];
  pattern: Pattern;
  /** For a route given as a RegExp. */
  regExp?: RegExp;
}

export interface TableOptions {
  caseSensitive?: boolean;
  /** Constraints that patterns can name, as in `{day:date}`. */
  constraints?: Constraints;
  /** Checks for each parameter of a name, in all routes. */
  where?: Record<string, Check>;
}

/** A router's routes, and the settings that give them their addresses. */
export interface Table extends TableOptions, Addressing {
  root: Scope;
  tree: Tree<Entry>;
  entries: Set<Entry>;
  /** The routes that have a name, or that were added with a path. */
  names: Map<string | AnyPath, Route>;
  /** The routes that stand in for lazy groups, each with the function that puts the group's routes in its place. */
  standIns: Map<Route, () => Promise<void>>;
  layoutCount: number;
  hooks: Hooks;
}

export function createTable(options: TableOptions & { base?: string }, history: Addressing['history']): Table {
  const { caseSensitive, constraints, where } = options;
  return {
    caseSensitive,
    constraints,
    history,
    base: normalizeBase(options.base),
    root: createScope(undefined, { prefix: '', where, constraints }),
    tree: createTree(caseSensitive),
    entries: new Set(),
    names: new Map(),
    standIns: new Map(),
    layoutCount: 0,
    hooks: createHooks(),
  };
}

type ScopeOptions = Partial<Pick<Scope, 'host' | 'suffix' | 'name' | 'where' | 'constraints'>> & {
  /** Whole, from the app's root. */
  prefix: string;
  middleware?: readonly Middleware[];
};

export function createScope(parent: Scope | undefined, options: ScopeOptions): Scope {
  const scope: Scope = {
    scopes: [...(parent?.scopes ?? [])],
    host: options.host ?? parent?.host,
    prefix: options.prefix,
    suffix: (options.suffix ?? '') + (parent?.suffix ?? ''),
    name: (parent?.name ?? '') + (options.name ?? ''),
    where: { ...parent?.where, ...options.where },
    constraints: { ...parent?.constraints, ...options.constraints },
    middleware: [...(options.middleware ?? [])],
    layouts: [],
    errorPages: { byStatus: new Map() },
  };
  scope.scopes.push(scope);
  return scope;
}

/** The verb under which a group with a `notFound` handler stands in the tree. */
export const NOT_FOUND = '';

export function findRoute(table: Table, method: string, url: URL): Match<Entry> | undefined {
  const path = pathOf(table, url);
  const found = path ? find(table.tree, method, path, url.hostname) : undefined;
  // HEAD is GET without a body, unless a route names it.
  if (method === 'HEAD' && !found?.value.route.methods.includes(method)) return findRoute(table, 'GET', url);
  if (found?.value.regExp) {
    const { '*': rest, ...params } = found.params;
    const groups = found.value.regExp.exec(`/${rest}`)!;
    found.params = { ...params, ...(groups.groups ?? [...groups]) };
  }
  return found;
}

/** If a lazy group that is yet to be fetched holds this URL, the function that fetches it. */
export function findLazyGroup(table: Table, url: URL): (() => Promise<void>) | undefined {
  if (table.standIns.size === 0) return undefined;
  // Asked for any verb, the table passes over the routes that would outrank the stand-in.
  const found = findRoute(table, '*', url);
  return found && table.standIns.get(found.value.route);
}

export function allowedVerbs(table: Table, url: URL): string[] {
  const verbs = new Set(['GET', 'HEAD', ...[...table.entries].flatMap(({ route }) => route.methods)]);
  return [...verbs].filter((verb) => findRoute(table, verb, url));
}
