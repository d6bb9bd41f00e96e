import type { Params } from '../matcher/params.js';
import { Detour, type StatusError } from '../router/answers.js';
import type { Context, Handler, Middleware } from '../router/context.js';
import { type GroupInternals, parseIn } from '../router/group.js';
import type { Group } from '../router/group-types.js';
import { isRead, type Layer, runLoader } from '../router/pipeline.js';
import type { Query } from '../router/query.js';

import { release, type Slot, show } from './outlet.js';
import type { Showable } from './screen.js';

/** One layout's content, for some values of its group's parameters. */
interface Frame {
  owner: unknown;
  key: string;
  content: unknown;
}

interface Framed extends Showable {
  /** The outermost first. */
  frames?: Frame[];
}

/** The frame that each inner outlet lies in. */
const framesAround = /* @__PURE__ */ new WeakMap<Slot, Frame>();

function findMounted({ inner }: Partial<Slot>, owner: unknown, key: string): Frame | undefined {
  const frame = inner && framesAround.get(inner)!;
  return frame && (frame.owner === owner && frame.key === key ? frame : findMounted(inner, owner, key));
}

function showFramed(slot: Slot, [frame, ...others]: Frame[], outcome: Framed): Element | undefined {
  if (!frame) return show(slot, outcome.value, outcome.context);
  if (slot.inner && framesAround.get(slot.inner) === frame) {
    slot.view?.update?.(outcome.context);
    return showFramed(slot.inner, others, outcome);
  }
  release(slot);
  show(slot, frame.content, outcome.context);
  const outlet = slot.outlet.querySelector('[data-outlet]');
  if (!outlet)
    throw new TypeError('A layout needs an element with the attribute data-outlet, for the pages inside it.');
  slot.inner = { outlet, render: slot.render };
  framesAround.set(slot.inner, frame);
  showFramed(slot.inner, others, outcome);
  return slot.outlet;
}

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

  async function loadFrame(context: Context, mounted: object): Promise<Frame> {
    const key = JSON.stringify(params.map(({ name }) => context.params[name]));
    const shown = findMounted(mounted, layer, key);
    if (shown) return shown;
    const data = await runLoader(table, context, load);
    context.signal.throwIfAborted();
    return { owner: layer, key, content: await render({ ...context, data }) };
  }

  const layer: Layer = async (context, next, outcome: Framed) => {
    const { mounted, frames = [] } = outcome;
    if (!mounted) return next();
    outcome.frames = frames;
    outcome.show = (slot) => showFramed(slot, frames, outcome);
    const depth = frames.length++;
    const inner = next();
    const settled = inner.catch((error: unknown) => error);
    try {
      // An action changes what a layout loads, so the layout waits for it. A redirect or issues need none.
      const result = isRead(context.method) ? undefined : await settled;
      if (result instanceof Detour || (result as StatusError | undefined)?.issues) frames.length = depth;
      else frames[depth] = await loadFrame(context, mounted);
    } catch (error) {
      await settled;
      frames.length = depth;
      throw error;
    }
    return inner;
  };
  scope.layouts.push(layer as Middleware);
}
