import type { Constraints } from './constraints.js';
import { type PatternOptions, parsePattern } from './parse-pattern.js';
import { createTree, type Match } from './tree.js';

export interface MatcherOptions {
  /** Text has to match in letter case too. */
  caseSensitive?: boolean;
  /** Constraints that patterns can name, as in `{day:date}`. */
  constraints?: Constraints;
}

export interface Matcher<Value> {
  /** Adds a route, and gives the function that removes it. The method `*` stands for any. */
  add(method: string, pattern: string, value: Value, options?: Pick<PatternOptions, 'where' | 'defaults'>): () => void;
  /** Finds the most specific route for a path or a whole URL. If `host` is given, `url` is read as a path. */
  match(method: string, url: string, host?: string): Match<Value> | undefined;
}

/**
 * Creates a table of patterns.
 *
 * @example
 * const matcher = createMatcher<string>();
 * matcher.add('GET', '/posts/{id:int}', 'post');
 * matcher.match('GET', '/posts/7'); // { value: 'post', params: { id: 7 } }
 */
export function createMatcher<Value = unknown>(shared: MatcherOptions = {}): Matcher<Value> {
  const { add, match } = createTree<Value>(shared.caseSensitive);
  return {
    add: (method, pattern, value, options) => add(method, parsePattern(pattern, { ...shared, ...options }), value),
    match,
  };
}
