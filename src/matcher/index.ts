export { buildPath } from './build-path.js';
export type { Converter } from './constraints.js';
export { createMatcher, type Matcher, type MatcherOptions } from './create-matcher.js';
export type { Params } from './params.js';
export { PatternError } from './pattern-error.js';
export type { Match } from './walk.js';
