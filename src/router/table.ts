import type { Check, Constraints } from '../matcher/constraints.js';
import type { Pattern } from '../matcher/parse-pattern.js';
import { find, type Tree } from '../matcher/tree.js';
import type { Match } from '../matcher/walk.js';
import { type Addressing, pathOf } from './addresses.js';
import type { ErrorHandler, Middleware, Page, Route } from './context.js';
import type { AnyOptions } from './group-types.js';
import type { Hooks } from './hooks.js';

/** The router or a group, as the pipeline sees it. `host`, `prefix`, `suffix`, `name` and `where` include its parents'. */
export interface Scope extends AnyOptions {
  /** From the router to this one. */
  scopes: Scope[];
  prefix: string;
  suffix: string;
  name: string;
  middleware: Middleware[];
  /** They run after `middleware`, whatever the order of adding. */
  layouts: Middleware[];
  /** The error handlers, by status; 0 is for any. */
  catchers: Record<number, ErrorHandler>;
}

export interface Entry extends Page, AnyOptions {
  route: Route;
  scopes: Scope[];
  pattern: Pattern;
  /** For a route given as a RegExp. */
  regExp?: RegExp;
  /** For the route that stands in for a lazy group: puts the group's routes in its place. */
  unlock?(): Promise<void>;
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
  tree: Tree<Entry>;
  entries: Set<Entry>;
  names: Map<string | undefined, Route>;
  hooks: Hooks;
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

export const allowedVerbs = (table: Table, url: URL): string[] =>
  [...new Set(['GET', 'HEAD', ...[...table.entries].flatMap(({ route }) => route.methods)])].filter((verb) =>
    findRoute(table, verb, url),
  );
