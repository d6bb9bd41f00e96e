import type { Constraints } from './constraints.js';
import { type PatternOptions, parsePattern } from './parse-pattern.js';
import { createTree, find, insert } from './tree.js';
import { refuseIfTooLong } from './url-limit.js';
import { type Match, SLASH } from './walk.js';

export interface MatcherOptions {
  /** Text has to match in letter case too. */
  caseSensitive?: boolean;
  /** Constraints that patterns can name, as in `{day:date}`. */
  constraints?: Constraints;
}

export interface Matcher<Value> {
  /** Adds a route, and gives the function that removes it. The method `*` stands for any. */
  add(method: string, pattern: string, value: Value, options?: Pick<PatternOptions, 'where' | 'defaults'>): () => void;
  /** Finds the most specific route for a path or a whole URL. The query and the fragment are ignored. */
  match(method: string, url: string): Match<Value> | undefined;
}

const HOST_AND_PATH = /^(?:(?:\w+:)?\/\/([^/?#]+))?(\/[^?#]*)?(?:[?#]|$)/;
const PORT = /:\d*$/;

/**
 * Creates a table of patterns.
 *
 * @example
 * const matcher = createMatcher<string>();
 * matcher.add('GET', '/posts/{id:int}', 'post');
 * matcher.match('GET', '/posts/7'); // { value: 'post', params: { id: 7 } }
 */
export function createMatcher<Value = unknown>(shared: MatcherOptions = {}): Matcher<Value> {
  const tree = createTree<Value>(shared.caseSensitive);
  return {
    add: (method, pattern, value, options) =>
      insert(tree, method, parsePattern(pattern, { ...shared, ...options }), value),
    match(method, url) {
      refuseIfTooLong(url);
      // Most calls give a bare path, and telling so takes a fraction of the RegExp's time.
      const isBarePath =
        url.charCodeAt(0) === SLASH && url.charCodeAt(1) !== SLASH && !url.includes('?') && !url.includes('#');
      if (isBarePath) return find(tree, method, url);
      const parts = HOST_AND_PATH.exec(url);
      if (!parts) return undefined;
      const [, host, path = '/'] = parts;
      return find(tree, method, path, host?.toLowerCase().replace(PORT, ''));
    },
  };
}
