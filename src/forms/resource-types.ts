// The typed face of resource.ts.
import type { Context, Middleware, modal, Params, Query, RouteHandle, RouteMeta, redirect, Schema } from 'myriapod';

type Split<Path extends string, Before extends string = ''> = Path extends `${infer First}/${infer Rest}`
  ? Split<Rest, `${Before}${First}/`>
  : Path extends `${'{' | ':'}${string}`
    ? { whole: Before; one: `${Before}${Path}` }
    : { whole: `${Before}${Path}`; one: `${Before}${Path}/{id}` };

/** A pattern, or what `path` gives. */
export type Source = string | { readonly pattern: string; readonly query: unknown };

/** A path is whole, and a pattern follows its group's prefix. */
type Routes<Prefix extends string, Path, Which extends 'whole' | 'one'> = Path extends string
  ? `${Prefix}${Split<Path>[Which]}`
  : Path extends { pattern: infer Pattern extends string }
    ? Split<Pattern>[Which]
    : never;

/** The parameters of the collection's routes. */
export type Whole<Prefix extends string, Path, Types> = Params<Routes<Prefix, Path, 'whole'>, Types>;

/** The parameters of a member's routes. */
export type One<Prefix extends string, Path, Types> = Params<Routes<Prefix, Path, 'one'>, Types>;

type Loaded<Data> = Exclude<Awaited<Data>, ReturnType<typeof redirect>>;

// With `void` the compiler leaves the result alone, so a handler can use the handles that `resource` gives.
type Handler<Given> = (context: Given) => void;

/** A handler, or the options of a route with a `handler` among them. */
export type Action<Values, Added, Data, Input = unknown, Search = Query> =
  | Handler<Context<Values, Query, undefined> & Added>
  | {
      name?: string;
      middleware?: readonly Middleware<Context<Values> & Added>[];
      query?: Schema<Search>;
      input?: Schema<Input>;
      load?: (context: Context<Values, Search, undefined, Input> & Added) => Data;
      title?: string | ((context: Context<Values, Search, Loaded<Data>, Input> & Added) => string);
      pending?: (context: Context<Values, unknown>) => unknown;
      modal?: typeof modal;
      scroll?: boolean;
      focus?: boolean;
      meta?: RouteMeta;
      handler: Handler<Context<Values, Search, Loaded<Data>, Input> & Added>;
    };

export type Handles<Prefix extends string, Path, Types, Has> = {
  [Key in Has & ('list' | 'create' | 'store')]: RouteHandle<Whole<Prefix, Path, Types>>;
} & {
  [Key in Has & ('show' | 'edit' | 'update' | 'destroy')]: RouteHandle<One<Prefix, Path, Types>>;
};
