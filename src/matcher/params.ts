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

/** Types count with the length of a tuple. */
type Count = 0[];
type OneMore<Depth extends Count> = [...Depth, 0];
type OneLess<Depth extends Count> = Depth extends [0, ...infer Fewer extends Count] ? Fewer : [];

type SkipCharacter<Text> = Text extends `${string}${infer Rest}` ? Rest : '';

type SkipClass<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends ']'
    ? Rest
    : SkipClass<First extends '\\' ? SkipCharacter<Rest> : Rest>
  : '';

/**
 * Reads to the `Close` that ends the text, and gives `[body, the text after it]`.
 * The body leaves out what is in escapes, lookarounds, classes and inner brackets, where an `=` starts no default.
 */
type ReadEnclosed<
  Text,
  Open,
  Close,
  Body extends string = '',
  Depth extends Count = [],
> = Text extends `\\${string}${infer Rest}`
  ? ReadEnclosed<Rest, Open, Close, `${Body}.`, Depth>
  : Text extends `(?=${infer Rest}` | `(?<=${infer Rest}`
    ? ReadEnclosed<`(${Rest}`, Open, Close, Body, Depth>
    : Text extends `${infer First}${infer Rest}`
      ? First extends '['
        ? ReadEnclosed<SkipClass<Rest>, Open, Close, `${Body}.`, Depth>
        : First extends Open
          ? ReadEnclosed<Rest, Open, Close, `${Body}.`, OneMore<Depth>>
          : Depth extends []
            ? First extends Close
              ? [Body, Rest]
              : ReadEnclosed<Rest, Open, Close, `${Body}${First}`, Depth>
            : ReadEnclosed<Rest, Open, Close, Body, First extends Close ? OneLess<Depth> : Depth>
      : [Body, ''];

/** Each of these gives `[name, suffix, the text after it]`. The suffix is spelled as in braces: `?:int=1`. */
type ReadBraced<Name, Text> = [Name, ...ReadEnclosed<Text, '{', '}'>];
type ReadStarred<Name, Text> = [Name extends '' ? '*' : Name, '*', Text];
type ReadColon<Name, Text> = Name extends ''
  ? [Name, '', Text]
  : SkipRegExp<Text> extends infer After
    ? [Name, After extends `?${string}` ? '?' : '', After]
    : never;

type SkipRegExp<Text> = Text extends `(${infer Inside}` ? ReadEnclosed<Inside, '(', ')'>[1] : Text;

/** Reads the parameter that `Sign` starts. The name is empty for a colon that is only text, as in `12:30`. */
type ReadParam<Sign, Text> = (Text extends `${NameStart}${string}` ? ReadName<Text> : ['', Text]) extends [
  infer Name,
  infer After,
]
  ? Sign extends '{'
    ? ReadBraced<Name, After>
    : Sign extends '*'
      ? ReadStarred<Name, After>
      : ReadColon<Name, After>
  : never;

type ConstraintOf<Suffix> = Suffix extends `${string}:${infer Constraint}`
  ? Constraint extends `${infer BeforeDefault}=${string}`
    ? BeforeDefault
    : Constraint
  : '';

type PresenceOf<Suffix, OpenParts extends Count> = Suffix extends `${string}=${string}`
  ? 'filled'
  : OpenParts extends []
    ? Suffix extends `?${string}`
      ? 'optional'
      : Suffix extends `*${string}`
        ? 'filled'
        : 'required'
    : 'optional';

type Describe<Name, Suffix, OpenParts extends Count> = Name extends ''
  ? never
  : { name: Name; constraint: ConstraintOf<Suffix>; presence: PresenceOf<Suffix, OpenParts> };

/** Gives a union with one `Found` for each parameter. */
type Scan<Text, OpenParts extends Count = [], All = never> = Text extends `${infer First}${infer Rest}`
  ? First extends '{' | ':' | '*'
    ? ReadParam<First, Rest> extends [infer Name, infer Suffix, infer After]
      ? Scan<After, OpenParts, All | Describe<Name, Suffix, OpenParts>>
      : never
    : First extends '['
      ? Scan<Rest, OneMore<OpenParts>, All>
      : First extends ']'
        ? Scan<Rest, OneLess<OpenParts>, All>
        : Scan<First extends '\\' ? SkipCharacter<Rest> : Rest, OpenParts, All>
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
