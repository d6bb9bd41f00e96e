// The typed face of group.ts.
import type { Check } from '../matcher/constraints.js';
import type { BuildParams, NoTypes, Params, Simplify, ValuesAndOptions } from '../matcher/params.js';
import type { UrlOptions } from './addresses.js';
import type { Context, ErrorHandler, Handler, Loaded, Middleware, Next, Passed, Route, RouteMeta } from './context.js';
import type { AnyPath, LinkQuery, PathParams, PathQuery, PathValues } from './path.js';
import type { QueryChanges } from './query.js';
import type { Schema } from './standard-schema.js';

/** A route with no pattern of its own to build URLs from. */
export type AddedRoute = Omit<Route, 'url'>;

/** What `router.get` and its kin give. */
export interface RouteHandle<Values = NoTypes, Search = QueryChanges> extends Omit<Route, 'url'> {
  /** The route's `href`, base included. It throws unless that would match back to the same values. */
  url(...args: ValuesAndOptions<Values, UrlOptions<Search>>): string;
}

type AddedBy<Result> = [Extract<Awaited<Result>, Passed<unknown>>] extends [never]
  ? unknown
  : Extract<Awaited<Result>, Passed<unknown>> extends Passed<infer Added>
    ? Added
    : unknown;

type AddedByAll<Layers> = Layers extends readonly [(...args: never) => infer Result, ...infer Rest]
  ? AddedBy<Result> & AddedByAll<Rest>
  : unknown;

type Onion<Given> = readonly Middleware<Given>[];

/** The type of the `modal` import. */
export interface Modal {
  readonly opensOverPage: true;
}

export interface RouteOptions<Values, Added, Search, Data, Input, Layers, Defaults> {
  name?: string;
  /** Further checks, by parameter name. */
  where?: { [Name in keyof Values]?: Check };
  /** Values for parameters that the path leaves out. A parameter with one is optional. */
  defaults?: Defaults;
  middleware?: Layers & Onion<Context<Values> & Added>;
  /** Checks and converts the query. A failure is a 400. */
  query?: Schema<Search>;
  /** Checks and converts what was submitted. A failure is a 422. */
  input?: Schema<Input>;
  /** Runs beside the loaders of the layouts. Its result is `context.data`. */
  load?: (context: Context<Values, Search, undefined, Input> & Added & AddedByAll<Layers>) => Data;
  title?: string | ((context: Context<Values, Search, Loaded<Data>, Input> & Added & AddedByAll<Layers>) => string);
  /** What is shown in the layouts while the route loads. It can come before the middleware has finished. */
  pending?: (context: Context<Values, unknown>) => unknown;
  /** The `modal` import, which opens the route in a dialog over the page that links to it. */
  modal?: Modal;
  /** `false` leaves the scroll position alone on arriving at this route. */
  scroll?: boolean;
  /** `false` does the same for focus. */
  focus?: boolean;
  meta?: RouteMeta;
}

export interface GroupOptions<Values, Added, Layers, Host> {
  /** Such as `{account}.example.com`. */
  host?: Host;
  /** Text after each pattern, such as `.html`. */
  suffix?: string;
  /** Text before each name, such as `admin.`. */
  name?: string;
  where?: Record<string, Check>;
  middleware?: Layers & Onion<Context<Values> & Added>;
}

type Join<Prefix extends string, Source extends string> = string extends Source ? string : `${Prefix}${Source}`;

type WithDefaults<Values, Defaults> = Simplify<
  Omit<Values, keyof Defaults> & {
    [Name in keyof Defaults]: Name extends keyof Values ? Values[Name] & {} : Defaults[Name];
  }
>;

type OptionalWhere<Values, Defaults> = Simplify<
  Omit<Values, keyof Defaults> & Partial<Pick<Values, keyof Defaults & keyof Values>>
>;

type ValuesOf<Prefix extends string, Source, Types> = Source extends string
  ? Params<Join<Prefix, Source>, Types>
  : Source extends AnyPath
    ? PathParams<Source, Types>
    : Params<Prefix, Types> & Record<string, string | undefined>;

type HandleOf<Prefix extends string, Source, Types, Defaults = NoTypes> = Source extends string
  ? RouteHandle<OptionalWhere<BuildParams<Join<Prefix, Source>, Types>, Defaults>>
  : Source extends AnyPath
    ? RouteHandle<OptionalWhere<PathValues<Source, Types>, Defaults>, LinkQuery<PathQuery<Source>>>
    : AddedRoute;

/** A group's whole prefix. A path is whole already. */
type PrefixOf<Prefix extends string, Source> = Source extends AnyPath
  ? Source['pattern']
  : Source extends string
    ? Join<Prefix, Source>
    : never;

interface ErrorPageOptions<Arguments extends unknown[]> {
  title?: string | ((...args: Arguments) => string);
}

/** Adds a route. `Before` is the verbs, for `route`. */
interface AddRoute<Prefix extends string, Added, Types, Before extends unknown[] = []> {
  <const Source extends string | RegExp | AnyPath>(
    ...args: [
      ...before: Before,
      pattern: Source,
      handler: (context: Context<ValuesOf<Prefix, Source, Types>, PathQuery<Source>, undefined> & Added) => unknown,
    ]
  ): HandleOf<Prefix, Source, Types>;
  <
    const Source extends string | RegExp | AnyPath,
    Search = PathQuery<Source>,
    Data = undefined,
    Input = unknown,
    const Layers = unknown,
    Defaults extends object = NoTypes,
  >(
    ...args: [
      ...before: Before,
      pattern: Source,
      options: RouteOptions<ValuesOf<Prefix, Source, Types>, Added, Search, Data, Input, Layers, Defaults>,
      handler: (
        context: Context<WithDefaults<ValuesOf<Prefix, Source, Types>, Defaults>, Search, Loaded<Data>, Input> &
          Added &
          AddedByAll<Layers>,
      ) => unknown,
    ]
  ): HandleOf<Prefix, Source, Types, Defaults>;
}

/** Adds a group, and gives back what its function returned, such as the handles of its routes. */
interface AddGroup<Prefix extends string, Added, Types> {
  <const Source extends string | AnyPath, Result = void>(
    prefix: Source,
    define: (group: Group<PrefixOf<Prefix, Source>, Added, Types>) => Result,
  ): Result;
  <const Source extends string | AnyPath, Result = void, const Layers = unknown, const Host extends string = ''>(
    prefix: Source,
    options: GroupOptions<Params<PrefixOf<`${Host}${Prefix}`, Source>, Types>, Added, Layers, Host>,
    define: (group: Group<PrefixOf<`${Host}${Prefix}`, Source>, Added & AddedByAll<Layers>, Types>) => Result,
  ): Result;
}

/**
 * The router, or a part of its table. `Prefix` types the parameters that all its routes have, `Added` is what its
 * middleware puts in the context, and `Types` is what the named constraints give.
 */
export interface Group<Prefix extends string = '', Added = unknown, Types = NoTypes> {
  get: AddRoute<Prefix, Added, Types>;
  post: AddRoute<Prefix, Added, Types>;
  put: AddRoute<Prefix, Added, Types>;
  patch: AddRoute<Prefix, Added, Types>;
  delete: AddRoute<Prefix, Added, Types>;
  head: AddRoute<Prefix, Added, Types>;
  options: AddRoute<Prefix, Added, Types>;
  any: AddRoute<Prefix, Added, Types>;
  /** For several verbs at once, and custom ones. */
  route: AddRoute<Prefix, Added, Types, [methods: string | readonly string[]]>;
  group: AddGroup<Prefix, Added, Types>;
  /** Wraps all of this group's routes. It gives the group again, typed with what the middleware passed to `next`. */
  use<Declared = unknown, Result = unknown>(
    middleware: (context: Context<Params<Prefix, Types>> & Added, next: Next) => Result,
  ): Group<Prefix, Added & Declared & AddedBy<Result>, Types>;
  notFound(handler: (context: Context<Params<Prefix, Types>> & Partial<Added>) => unknown): void;
  notFound(
    options: ErrorPageOptions<[context: Context<Params<Prefix, Types>> & Partial<Added>]>,
    handler: (context: Context<Params<Prefix, Types>> & Partial<Added>) => unknown,
  ): void;
  /** Without a status, it handles all but 404. */
  onError(handler: ErrorHandler<Context & Partial<Added>>): void;
  onError(
    statusOrOptions: number | ErrorPageOptions<Parameters<ErrorHandler>>,
    handler: ErrorHandler<Context & Partial<Added>>,
  ): void;
  onError(
    status: number,
    options: ErrorPageOptions<Parameters<ErrorHandler>>,
    handler: ErrorHandler<Context & Partial<Added>>,
  ): void;
}

/** Any router or group, whatever its types. */
export type AnyGroup = Record<keyof Group, unknown>;

/** The options of a route, with their types erased. */
export interface AnyRouteOptions {
  name?: string;
  where?: Record<string, Check>;
  defaults?: Record<string, unknown>;
  middleware?: readonly Middleware[];
  query?: Schema;
  input?: Schema;
  load?: Handler;
  title?: string | ((context: Context) => string | undefined);
  pending?: Handler;
  modal?: Modal;
  scroll?: boolean;
  focus?: boolean;
  meta?: RouteMeta;
}

export type AnyGroupOptions = GroupOptions<Record<string, unknown>, unknown, unknown, string>;
