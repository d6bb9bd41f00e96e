import type { Params } from '../matcher/params.js';
import { Detour, type StatusError } from './answers.js';
import type { Context, Handler, Middleware } from './context.js';
import { type GroupInternals, parseIn } from './group.js';
import type { Group } from './group-types.js';
import { isRead, type Layer, type Layout, runLoader } from './pipeline.js';
import type { Query } from './query.js';

/**
 * Gives a group, or the whole router, a layout: content that holds an element with `data-outlet`.
 * It stays mounted until the values of the group's prefix change.
 *
 * @example
 * router.group('/teams/{id}', (team) => {
 *   layout(team, { load: ({ params }) => fetchTeam(params.id) }, ({ data }) => html`<h1>${data.name}</h1><div data-outlet></div>`);
 * });
 */
export function layout<Prefix extends string, Added, Types>(
  group: Group<Prefix, Added, Types>,
  render: (context: Context<Params<Prefix, Types>, Query, undefined> & Added) => unknown,
): void;
export function layout<Prefix extends string, Added, Types, Data>(
  group: Group<Prefix, Added, Types>,
  options: { load: (context: Context<Params<Prefix, Types>, Query, undefined> & Added) => Data },
  render: (context: Context<Params<Prefix, Types>, Query, Exclude<Awaited<Data>, Detour>> & Added) => unknown,
): void;
export function layout(group: unknown, ...args: unknown[]): void {
  const { scope, table } = group as GroupInternals;
  const render = args.pop() as Handler;
  const { load } = (args[0] ?? {}) as { load?: Handler };
  const { params } = parseIn(table, scope, '');

  async function loadLayout(context: Context, mounted: Layout[]): Promise<Layout> {
    const key = JSON.stringify(params.map(({ name }) => context.params[name]));
    const shown = mounted.find((layout) => layout.scope === scope && layout.key === key);
    if (shown) return shown;
    const data = await runLoader(table, context, load);
    context.signal.throwIfAborted();
    return { scope, key, content: await render({ ...context, data }) };
  }

  const layer: Layer = async (context, next, { mounted, layouts }) => {
    if (!mounted) return next();
    const depth = layouts.length++;
    const inner = next();
    const settled = inner.catch((error: unknown) => error);
    try {
      // An action changes what a layout loads, so the layout waits for it. A redirect or issues need none.
      const result = isRead(context.method) ? undefined : await settled;
      if (result instanceof Detour || (result as StatusError | undefined)?.issues) layouts.length = depth;
      else layouts[depth] = await loadLayout(context, mounted);
    } catch (error) {
      await settled;
      layouts.length = depth;
      throw error;
    }
    return inner;
  };
  scope.layout = layer as Middleware;
}
