// A command is a path whose segments are words.
import type { Params } from 'myriapod/matcher';

export interface CommandPattern {
  path: string;
  /** For each character of `path`, its index in the source. */
  origins: number[];
  /** The name of the parameter that takes the rest. */
  rest: string | undefined;
}

// An escape, a parameter with up to one level of inner braces, spaces with the brackets that they open, any character.
const LEXEME = /\\.|\{(?:\\.|\[(?:\\.|[^\]\\])*\]|\{[^{}]*\}|[^{}\\[])*\}|\s+(\[*)\s*|./gs;
const AS_TEXT: Record<string, string> = {
  ':': '\\:',
  '/': '%2F',
  '%': '%25',
  '?': '\\?',
  '#': '\\#',
  '(': '\\(',
  '<': '\\<',
  $: '\\$',
};

export function toPathPattern(source: string): CommandPattern {
  const pattern: CommandPattern = { path: '', origins: [], rest: undefined };
  // The space in front gives the first word its slash.
  for (const { 0: lexeme, 1: brackets, index } of ` ${source}`.trimEnd().matchAll(LEXEME)) {
    const text = brackets === undefined ? (AS_TEXT[lexeme] ?? lexeme) : `${brackets}/`;
    pattern.path += text;
    pattern.origins.push(...Array.from(text, () => (brackets ? index + lexeme.indexOf('[') : index) - 1));
  }
  const [isRest, braced, starred] = /\/(?:\{(\w+)\*.*\}|\*(\w*))\]*$/.exec(pattern.path) ?? [];
  return { ...pattern, rest: isRest && (braced || starred || '*') };
}

/** Stands for an empty word, which a path cannot hold and a system's arguments cannot contain. */
export const EMPTY = '\0';

export const toPath = (words: readonly string[]): string =>
  `/${words.map((word) => word.replace(/[%/?#]/g, encodeURIComponent)).join('/')}`;

type ColonsAsText<Source> = Source extends `${infer Text}{${infer Inside}}${infer After}`
  ? `${ColonsAsText<Text>}{${Inside}}${ColonsAsText<After>}`
  : Source extends `${infer Before}:${infer After}`
    ? `${Before}-${ColonsAsText<After>}`
    : Source;

type IsRest<Source, Name extends string> = Name extends '*'
  ? true
  : Source extends `${string}{${Name}*${string}` | `${string}*${Name}${'' | ']'}`
    ? true
    : false;

type Values<Source extends string, Types> = Params<ColonsAsText<Source> & string, Types>;

/** As for a path, but the rest is a list of words. */
export type CommandParams<Source extends string, Types> = {
  [Name in keyof Values<Source, Types>]: IsRest<Source, Name & string> extends true
    ? string[]
    : Values<Source, Types>[Name];
};
