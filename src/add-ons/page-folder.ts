import type { Context, Handler } from '../router/context.js';
import type { AddedRoute, AnyGroup, Group } from '../router/group-types.js';
import { allOrNone } from './route-data.js';

/** What a page's file exports. */
export interface PageModule {
  default: Handler;
  load?: Handler;
  title?: string | ((context: Context) => string);
}

function commonFolder(files: string[]): string {
  let folder = files[0]?.replace(/[^/]*$/, '') ?? '';
  while (!files.every((file) => file.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

/** Braces, colons and stars are a poor fit for file names, so those use brackets. */
function patternOf(file: string): string {
  const path = `/${file}`.replace(/\.\w+$/, '').replace(/\/index$/, '');
  const replacePart = (part: string, optional?: string, dots?: string, name?: string, constraint?: string): string =>
    name ? `{${name}${dots ? '*' : optional ? '?' : ''}${constraint ? `:${constraint}` : ''}}` : `\\${part}`;
  return path.replace(/\[(\[)?(\.\.\.)?(\w+)(?:=(\w+))?\]\]?|[{}[\]:*?#\\(<$]/g, replacePart) || '/';
}

/**
 * Adds a GET route for each file of a folder: `posts/[id=int].ts` is `/posts/{id:int}`.
 * `root` is the folder; by default, the one that all the files share.
 *
 * @example
 * addPages(router, import.meta.glob('./pages/**\/*.ts'), { root: './pages' });
 */
export function addPages(
  target: AnyGroup,
  modules: Record<string, unknown>,
  { root }: { root?: string } = {},
): AddedRoute[] {
  const folder = root?.replace(/\/?$/, '/') ?? commonFolder(Object.keys(modules));

  return allOrNone((added) => {
    for (const [file, source] of Object.entries(modules)) {
      if (!file.startsWith(folder)) throw new Error(`"${file}" is not in the folder "${folder}".`);
      const relative = file.slice(folder.length);
      if (/(^|\/)_/.test(relative)) continue;

      let page: PageModule;
      const fetchPage = async (): Promise<PageModule> => {
        page = typeof source === 'function' ? await source() : source;
        if (typeof page.default !== 'function')
          throw new TypeError(`The default export of "${file}" must be a handler.`);
        return page;
      };
      const options = {
        load: async (context: Context) => (await fetchPage()).load?.(context),
        title: (context: Context) => (typeof page.title === 'function' ? page.title(context) : page.title),
      };
      added.push(
        // A file may have no title, which a route written by hand could not say.
        (target as Group).get(patternOf(relative), options as object, (context) => page.default(context as Context)),
      );
    }
  });
}
