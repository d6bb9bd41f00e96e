// How a group's host and prefix join the patterns inside it.
import { type Pattern, type PatternOptions, parsePattern } from '../matcher/parse-pattern.js';
import type { AnyPath } from './path.js';
import type { Scope, Table } from './table.js';

const STARTS_A_SEGMENT = /^(\[*\/|$)/;

/** The pattern for `source` in a group. */
export function parseIn(table: Table, scope: Scope, source: string, options: PatternOptions = {}): Pattern {
  const whole = (scope.host ? `//${scope.host}` : '') + scope.prefix + source || '/';
  // After a prefix, a missing slash would go unnoticed. Alone, the parser refuses it.
  return parsePattern(STARTS_A_SEGMENT.test(source) ? whole : source, {
    caseSensitive: table.caseSensitive,
    defaults: options.defaults,
    where: { ...scope.where, ...options.where },
    constraints: { ...scope.constraints, ...options.constraints },
  });
}

/** What is left of a path after a group's prefix. The group's middleware and layouts count on that prefix. */
export function partBelow({ prefix }: Scope, { pattern }: AnyPath): string {
  const part = pattern.slice(prefix.length);
  if (prefix === '' || (pattern.startsWith(prefix) && STARTS_A_SEGMENT.test(part))) return part;
  throw new TypeError(`The path "${pattern}" is not under its group's prefix. It has to start with "${prefix}".`);
}
