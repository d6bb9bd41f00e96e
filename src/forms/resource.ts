import { type Group, type Path, path, type Query } from 'myriapod';
import type { Action, Handles, One, Source, Whole } from './resource-types.js';

type AnyAction = (() => unknown) | { handler(): unknown };

/**
 * Adds a named route for each of `list`, `create`, `store`, `show`, `edit`, `update` and `destroy` that the controller
 * has, and gives their handles. End the path with a parameter, as in `/expenses/{id:int}`, to replace `/{id}`.
 *
 * @example
 * const notes = resource(router, '/notes', {
 *   list: () => renderNotes(),
 *   store: { input: noteSchema, handler: ({ input }) => save(input) },
 * });
 * notes.list.url(); // '/notes', also by the name 'notes.list'
 */
export function resource<
  Prefix extends string,
  Added,
  Types,
  const Where extends Source,
  Has extends PropertyKey,
  Search = Query,
  ListData = undefined,
  CreateData = undefined,
  ShowData = undefined,
  EditData = undefined,
  StoreInput = unknown,
  StoreData = undefined,
  UpdateInput = unknown,
  UpdateData = undefined,
  DestroyData = undefined,
>(
  group: Group<Prefix, Added, Types>,
  path: Where,
  controller: Record<Has, unknown> & {
    list?: Action<Whole<Prefix, Where, Types>, Added, ListData, unknown, Search>;
    create?: Action<Whole<Prefix, Where, Types>, Added, CreateData>;
    store?: Action<Whole<Prefix, Where, Types>, Added, StoreData, StoreInput>;
    show?: Action<One<Prefix, Where, Types>, Added, ShowData>;
    edit?: Action<One<Prefix, Where, Types>, Added, EditData>;
    update?: Action<One<Prefix, Where, Types>, Added, UpdateData, UpdateInput>;
    destroy?: Action<One<Prefix, Where, Types>, Added, DestroyData>;
  },
): Handles<Prefix, Where, Types, Has>;
export function resource(group: object, source: Source, controller: object): object {
  const text = typeof source === 'string' ? source : source.pattern;
  const [, all = '', id = '/{id}'] = /^(.*?)(\/[{:][^/]*)?\/?$/.exec(text)!;
  const namePrefix = all.replace(/\/[{:][^/]*/g, '').split('/');
  const actions = [
    ['list', 'GET', all],
    ['create', 'GET', `${all}/create`],
    ['store', 'POST', all],
    ['show', 'GET', all + id],
    ['edit', 'GET', `${all + id}/edit`],
    ['update', ['PUT', 'PATCH'], all + id],
    ['destroy', 'DELETE', all + id],
  ] as const;

  const handles = actions.flatMap(([key, verbs, pattern]) => {
    const action = (controller as Record<string, AnyAction | undefined>)[key];
    if (!action) return [];
    const { handler, ...options } = typeof action === 'function' ? { handler: action } : action;
    const name = [...namePrefix.slice(1), key].join('.');
    // A path's query is that of its list.
    const where =
      typeof source === 'string'
        ? pattern
        : path(pattern, { ...(source as Path), ...(key !== 'list' && { query: undefined }) });
    return [[key, (group as Group).route(verbs, where, { name, ...options }, handler?.bind(controller))]];
  });
  if (handles.length === 0)
    throw new TypeError(`The controller of "${text}" has none of ${actions.map(([key]) => key).join(', ')}.`);
  return Object.fromEntries(handles);
}
