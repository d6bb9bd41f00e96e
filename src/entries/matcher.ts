export { buildPath } from '../matcher/build-path.js';
export type { Converter } from '../matcher/constraints.js';
export { createMatcher, type Matcher, type MatcherOptions } from '../matcher/create-matcher.js';
export type { Params } from '../matcher/params.js';
export { PatternError } from '../matcher/pattern-error.js';
export type { Match } from '../matcher/walk.js';
