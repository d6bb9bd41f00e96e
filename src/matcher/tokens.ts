import type { Rule } from './constraints.js';

export interface Param {
  name: string;
  /** Whether it takes the rest of the path, slashes included. */
  rest: boolean;
  rule: Rule | undefined;
  /** Equal for two parameters that are known to take the same values. */
  signature: string;
}

/** Marks the next `span` tokens as optional. The list of tokens stays flat, so that a search can number its steps. */
export interface OptionalPart {
  span: number;
}

/** A string is text, or a lone `/` that starts a segment. */
export type Token = string | Param | OptionalPart;

export const isParam = (token: Token | undefined): token is Param => typeof token === 'object' && 'name' in token;

export const isOptionalPart = (token: Token | undefined): token is OptionalPart =>
  typeof token === 'object' && 'span' in token;
