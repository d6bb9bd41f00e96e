import type { Params } from '../matcher/params.js';
import { Detour, hasIssues } from './answers.js';
import type { Context, Handler, Loaded, Next } from './context.js';
import { internalsOf } from './group.js';
import { parseIn } from './group-patterns.js';
import type { Group } from './group-types.js';
import type { Query } from './query.js';
import { isRead, type Run, runOf } from './run.js';
import { runLoader, throwIfCancelled } from './run-route.js';
import type { Layout } from './table.js';

export interface LayoutOptions<Given, Data> {
  /** Runs beside the loaders inside it. Its result is the layout's `data`. */
  load?: (context: Given) => Data;
  /** The layout loads again when one of these keys of the query changes. */
  queryKeys?: readonly string[];
  /** What stands in the layout's place while it loads. The default is the route's `pending`. */
  pending?: (context: Context) => unknown;
}

type LayoutContext<Prefix extends string, Added, Types, Data> = Context<Params<Prefix, Types>, Query, Data> & Added;

/**
 * Gives a group, or the whole router, a layout: content with a place for the pages inside it. That place is an
 * `<Outlet />` in React and Vue, and otherwise an element with `data-outlet`.
 *
 * @example
 * router.group('/teams/{id}', (team) => {
 *   layout(team, { load: loadTeam }, ({ data }) => html`<h1>${data.name}</h1><div data-outlet></div>`);
 * });
 */
export function layout<Prefix extends string, Added, Types>(
  group: Group<Prefix, Added, Types>,
  render: (context: LayoutContext<Prefix, Added, Types, undefined>) => unknown,
): void;
export function layout<Prefix extends string, Added, Types, Data = undefined>(
  group: Group<Prefix, Added, Types>,
  options: LayoutOptions<LayoutContext<Prefix, Added, Types, undefined>, Data>,
  render: (context: LayoutContext<Prefix, Added, Types, Loaded<Data>>) => unknown,
): void;
export function layout(group: object, ...args: unknown[]): void {
  const { scope, table } = internalsOf(group);
  const render = args.pop() as Handler;
  const { load, queryKeys = [], pending } = (args[0] ?? {}) as LayoutOptions<Context, unknown>;
  const paramNames = parseIn(table, scope, '').params.map(({ name }) => name);
  const self: Layout = { id: ++table.layoutCount, load, pending, middleware };

  const dependenciesOf = ({ params, url }: Context): string =>
    JSON.stringify([paramNames.map((name) => params[name]), queryKeys.map((key) => url.searchParams.getAll(key))]);

  async function loadInto(run: Run, depth: number): Promise<void> {
    const { context } = run;
    const data = await runLoader(run, context, load);
    throwIfCancelled(run);
    const content = await render({ ...context, data });
    run.layouts[depth] = { layout: self, dependencies: dependenciesOf(context), data, content };
    run.request.screen?.onProgress(run);
  }

  function middleware(context: Context, next: Next): Promise<unknown> {
    const run = runOf(context);
    const depth = run.layouts.push(undefined) - 1;
    if (!isRead(context.method)) return loadAfterAction(next(), () => loadInto(run, depth));

    const kept = run.layoutLoads.length === 0 ? run.request.screen?.keptLayouts()[depth] : undefined;
    if (kept?.layout === self && kept.dependencies === dependenciesOf(context)) {
      run.layouts[depth] = kept;
      run.request.screen?.onProgress(run);
      return next();
    }
    const loading = loadInto(run, depth);
    run.layoutLoads.push(loading);
    return loadBeside(next(), loading);
  }

  scope.layouts.push(self);
}

/** An answer or an error from inside waits for the layout that is to hold it. A redirect waits for nothing. */
async function loadBeside(inner: Promise<unknown>, loading: Promise<void>): Promise<unknown> {
  const waitUnlessDetour = (result: unknown): unknown => result instanceof Detour || loading;
  await Promise.race([loading, inner.then(waitUnlessDetour, waitUnlessDetour)]);
  return inner;
}

/** An action changes what a layout loads, so the layout waits for it. A redirect and a form's issues need no layout. */
async function loadAfterAction(action: Promise<unknown>, load: () => Promise<void>): Promise<unknown> {
  const result = await action.catch((error: unknown) => error);
  if (!(result instanceof Detour || hasIssues(result))) await load();
  return action;
}

/**
 * What a layout around the page has loaded. The layout is named by its loader, which gives the type.
 * It takes a page handler's context, or what `useRoute()` gives.
 *
 * @example
 * team.get('/members', (context) => `The members of ${layoutData(context, loadTeam).name}`);
 */
export function layoutData<Data>(context: Pick<Context, 'url'>, load: (context: never) => Data): Loaded<Data> {
  const run: Run | undefined = runOf(context);
  const found = run?.layouts.findLast((loaded) => loaded?.layout.load === load);
  if (found) return found.data as Loaded<Data>;
  throw new TypeError(
    `No layout around "${context.url.pathname}" has loaded with "${load.name}". Loaders, actions and modals cannot read a layout's data.`,
  );
}
