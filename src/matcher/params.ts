// Pattern parsing at the level of types. It follows parse-pattern.ts, and trusts that file to refuse bad patterns.
import type { Converter } from './constraints.js';

export type NoTypes = Record<never, never>;

export type Simplify<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** What each named constraint gives. */
export type ConvertedTypes<Named> = {
  [Name in keyof Named]: Named[Name] extends Converter<infer Value> ? Exclude<Value, undefined> : string;
};

interface Found {
  name: string;
  constraint: string;
  /** `filled` has a value in every match, and can be left out when building. */
  presence: 'required' | 'optional' | 'filled';
}

type Characters<Text> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;
type Letter = Characters<'abcdefghijklmnopqrstuvwxyz'>;
type NameStart = Letter | Uppercase<Letter> | '_';
type NamePart = NameStart | Characters<'0123456789'>;

type ReadName<Text, Name extends string = ''> = Text extends `${infer First extends NamePart}${infer Rest}`
  ? ReadName<Rest, `${Name}${First}`>
  : [Name, Text];

type SkipClass<Text> = Text extends `\\${string}${infer Rest}`
  ? SkipClass<Rest>
  : Text extends `${infer First}${infer Rest}`
    ? First extends ']'
      ? Rest
      : SkipClass<Rest>
    : '';

/** Reads to the closing brace. Escapes, lookarounds, classes and inner braces shrink to `.` in the body. */
type ReadBraces<Text, Body extends string = '', Depth extends 0[] = []> = Text extends
  | `\\${string}${infer Rest}`
  | `(?=${infer Rest}`
  | `(?<=${infer Rest}`
  ? ReadBraces<Rest, `${Body}.`, Depth>
  : Text extends `${infer First}${infer Rest}`
    ? First extends '['
      ? ReadBraces<SkipClass<Rest>, `${Body}.`, Depth>
      : First extends '{'
        ? ReadBraces<Rest, `${Body}.`, [...Depth, 0]>
        : Depth extends [0, ...infer Outer extends 0[]]
          ? ReadBraces<Rest, Body, First extends '}' ? Outer : Depth>
          : First extends '}'
            ? [Body, Rest]
            : ReadBraces<Rest, `${Body}${First}`, Depth>
    : [Body, ''];

type Describe<Name, Suffix, Open extends 0[]> = {
  name: Name;
  constraint: Suffix extends `${string}:${infer Constraint}`
    ? Constraint extends `${infer Before}=${string}`
      ? Before
      : Constraint
    : '';
  presence: Suffix extends `${string}=${string}`
    ? 'filled'
    : [Open, Suffix] extends [[0, ...0[]], unknown] | [unknown, `?${string}`]
      ? 'optional'
      : Suffix extends `*${string}`
        ? 'filled'
        : 'required';
};

type Scan<Text, Open extends 0[] = [], All = never> = Text extends `${infer First}${infer Rest}`
  ? First extends '\\'
    ? Scan<Rest extends `${string}${infer After}` ? After : '', Open, All>
    : First extends '['
      ? Scan<Rest, [...Open, 0], All>
      : First extends ']'
        ? Scan<Rest, Open extends [0, ...infer Outer extends 0[]] ? Outer : [], All>
        : First extends '{' | ':' | '*'
          ? (Rest extends `${NameStart}${string}` ? ReadName<Rest> : ['', Rest]) extends [infer Name, infer After]
            ? First extends '{'
              ? ReadBraces<After> extends [infer Suffix, infer Next]
                ? Scan<Next, Open, All | Describe<Name, Suffix, Open>>
                : never
              : First extends '*'
                ? Scan<After, Open, All | Describe<Name extends '' ? '*' : Name, '*', Open>>
                : Scan<
                    After,
                    Open,
                    Name extends '' ? All : All | Describe<Name, After extends `?${string}` ? '?' : '', Open>
                  >
            : never
          : Scan<Rest, Open, All>
  : All;

type ValueOf<Constraint, Types> = Constraint extends keyof Types
  ? Types[Constraint]
  : Constraint extends 'int'
    ? number
    : string;

type Shape<All extends Found, Types, Optional> = Simplify<
  { [One in All as One['presence'] extends Optional ? never : One['name']]: ValueOf<One['constraint'], Types> } & {
    [One in All as One['presence'] extends Optional ? One['name'] : never]?: ValueOf<One['constraint'], Types>;
  }
>;

type Parse<Source, Types, Optional> = string extends Source
  ? Record<string, string | number | Types[keyof Types] | undefined>
  : Shape<Extract<Scan<Source>, Found>, Types, Optional>;

/**
 * The parameters that a match of a pattern gives.
 *
 * @example
 * type Post = Params<'/posts/{id:int}[/{tab}]'>; // { id: number; tab?: string }
 */
export type Params<Source extends string, Types = NoTypes> = Parse<Source, Types, 'optional'>;

export type BuildParams<Source extends string, Types = NoTypes> = Parse<Source, Types, 'optional' | 'filled'>;

/** The values can be left out when none is required. */
export type ValuesAndOptions<Values, Options> = NoTypes extends Values
  ? [values?: keyof Values extends never ? Record<string, never> : Values, options?: Options]
  : [values: Values, options?: Options];

export type BuildArguments<Source extends string, Types, Options> = ValuesAndOptions<
  NoInfer<BuildParams<Source, Types>>,
  Options
>;
