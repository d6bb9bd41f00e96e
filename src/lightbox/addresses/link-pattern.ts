import { createMatcher } from '../../matcher/index.js';

/** Readers share these links, so a new format needs a new version beside this one. */
export const LINK_PATTERN = '/lightbox/v1/{file}[/in-{post}][/{copy}]';

/**
 * The parameters of a path that fits the pattern.
 * The classic script's build puts the parsed pattern in this module's place, and so ships without parser and tree.
 */
export function matchLink(path: string): { file?: string; post?: string; copy?: string } | undefined {
  const matcher = createMatcher<true>();
  matcher.add('GET', LINK_PATTERN, true);
  return matcher.match('GET', path)?.params;
}
