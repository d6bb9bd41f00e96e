import type { Constraints } from '../matcher/constraints.js';
import type { BuildParams, ConvertedTypes, NoTypes, Params, ValuesAndOptions } from '../matcher/params.js';
import type { UrlOptions } from './addresses.js';
import type { Context, Loaded } from './context.js';
import type { Query, QueryChanges, Scalar } from './query.js';
import type { Schema } from './standard-schema.js';

/** A whole pattern, from the app's root, with the schema of its query. */
export interface Path<Source extends string = string, Search = Query, Named = NoTypes> {
  readonly pattern: Source;
  readonly query: Schema<Search> | undefined;
  readonly constraints: Named | undefined;
}

export type AnyPath = Path<string, unknown, Constraints>;

/**
 * Names an address without naming its page or the router, so that any file can import it and link to it.
 *
 * @example
 * export const article = path('/articles/{slug}');
 * router.get(article, ({ params }) => params.slug);
 * router.url(article, { slug: 'hello' });
 */
export function path<const Source extends string, Search = Query, const Named extends Constraints = NoTypes>(
  pattern: Source,
  options: { query?: Schema<Search>; constraints?: Named } = {},
): Path<Source, Search, Named> {
  return { pattern, query: options.query, constraints: options.constraints };
}

export const isPath = (source: string | RegExp | AnyPath): source is AnyPath =>
  typeof source === 'object' && source !== null && 'pattern' in source;

type TypesOf<Of extends AnyPath, Types> = Types & ConvertedTypes<NonNullable<Of['constraints']>>;

/** The parameters that a match of a path gives. `Types` is what the router's own constraints give. */
export type PathParams<Of extends AnyPath, Types = NoTypes> = Params<Of['pattern'], TypesOf<Of, Types>>;

/** The parameters that building its URL takes. */
export type PathValues<Of extends AnyPath, Types = NoTypes> = BuildParams<Of['pattern'], TypesOf<Of, Types>>;

/** What a path's schema makes of the query. */
export type PathQuery<Of> = [Of] extends [string | RegExp]
  ? Query
  : Of extends Path<string, infer Search, unknown>
    ? Search
    : Query;

/** A value that has no plain spelling in a URL, such as a date, is given as text. */
type Spelt<Value> = Value extends Scalar | readonly Scalar[] | null | undefined ? Value : string;

/** The query that a link to a path can have. */
export type LinkQuery<Search> = string extends keyof Search
  ? QueryChanges
  : { [Key in keyof Search]?: Spelt<Search[Key]> | null };

/** What follows a path or a route's name in `router.url`. */
export type UrlArguments<To> = unknown extends To
  ? UncheckedArguments
  : [To] extends [AnyPath]
    ? ValuesAndOptions<PathValues<To>, UrlOptions<LinkQuery<PathQuery<To>>>>
    : UncheckedArguments;

type UncheckedArguments = [params?: object, options?: UrlOptions];

/**
 * The context of a path's page, for a handler or a loader in a file of its own. `Data` is the loader's type, or its result's.
 *
 * @example
 * export default ({ params, data }: ContextOf<typeof article, typeof loadArticle>) => `${params.slug}: ${data.title}`;
 */
export type ContextOf<Of extends AnyPath, Data = unknown> = Context<
  PathParams<Of>,
  PathQuery<Of>,
  Data extends (context: never) => infer Result ? Loaded<Result> : Data
>;
