import { parsePattern, type Token } from '../../matcher/parse-pattern.js';

/**
 * The deep link's pattern, parsed. Readers share these links, so a new format needs a new version beside this one.
 * The classic script's build puts the result in this module's place, and so ships without the parser.
 */
export const linkTokens = (): Token[] => parsePattern('/lightbox/v1/{file}[/in-{post}][/{copy}]').tokens;
