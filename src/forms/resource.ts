import type { Group, Query } from 'myriapod';
import type { Action, Handles, One, Whole } from './resource-types.js';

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
  const Path extends string,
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
  path: Path,
  controller: Record<Has, unknown> & {
    list?: Action<Whole<Prefix, Path, Types>, Added, ListData, unknown, Search>;
    create?: Action<Whole<Prefix, Path, Types>, Added, CreateData>;
    store?: Action<Whole<Prefix, Path, Types>, Added, StoreData, StoreInput>;
    show?: Action<One<Prefix, Path, Types>, Added, ShowData>;
    edit?: Action<One<Prefix, Path, Types>, Added, EditData>;
    update?: Action<One<Prefix, Path, Types>, Added, UpdateData, UpdateInput>;
    destroy?: Action<One<Prefix, Path, Types>, Added, DestroyData>;
  },
): Handles<Prefix, Path, Types, Has>;
export function resource(group: object, path: string, controller: object): object {
  const [, all = '', id = '/{id}'] = /^(.*?)(\/[{:][^/]*)?\/?$/.exec(path)!;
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
    return [[key, (group as Group).route(verbs, pattern, { name, ...options }, handler?.bind(controller))]];
  });
  if (handles.length === 0)
    throw new TypeError(`The controller of "${path}" has none of ${actions.map(([key]) => key).join(', ')}.`);
  return Object.fromEntries(handles);
}
