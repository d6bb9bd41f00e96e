import type { Context } from '../router/context.js';
import type { Layout, Outcome } from '../router/pipeline.js';

/** Content with a lifecycle. A handler that returns the view on show keeps it mounted. */
export interface View {
  /** Fills the empty outlet. It can return a function to call on unmounting. */
  mount(outlet: Element, context: Context): unknown;
  /** Called in place of `mount` when the view is on show already. */
  update?(context: Context): void;
  unmount?(): void;
}

/** Shows a value that is no node, string or view. It can return a function to call before the next content. */
// biome-ignore lint/suspicious/noExplicitAny: the value's type is the UI library's, and only the app knows it.
export type Render = (value: any, outlet: HTMLElement) => unknown;

/** An outlet with what it shows: a layout, or for the innermost one, the page. */
export interface Slot {
  outlet: Element;
  layout?: Layout;
  view?: View;
  cleanup?: unknown;
  /** Whether `render` filled it. */
  rendered?: boolean;
}

// Libraries such as lit-html keep markers in their container, so they get their own nodes back for the next render.
const renderedNodes = /* @__PURE__ */ new WeakMap<Element, ChildNode[]>();

export function releaseSlots(slots: Slot[], depth: number): void {
  for (const { outlet, view, cleanup, rendered } of slots.splice(depth).reverse()) {
    if (typeof cleanup === 'function') cleanup();
    view?.unmount?.();
    if (rendered) renderedNodes.set(outlet, [...outlet.childNodes]);
  }
}

function fill(slot: Slot, content: unknown, context: Context, render?: Render): unknown {
  const { outlet, view } = slot;
  if (view) {
    outlet.replaceChildren();
    return view.mount(outlet, context);
  }
  if (content === undefined) return;
  if (content instanceof Node || content !== Object(content)) return outlet.replaceChildren((content as Node) ?? '');
  if (!render) throw new TypeError('This page needs the "render" option.');
  const nodes = renderedNodes.get(outlet) ?? [];
  if (nodes[0] !== outlet.firstChild) outlet.replaceChildren(...nodes);
  slot.rendered = true;
  return render(content, outlet as HTMLElement);
}

/** Shows a page in its layouts. Gives the outermost element whose content has changed, if any has. */
export function fillOutlets(
  slots: Slot[],
  root: Element,
  { layouts, value, context }: Outcome,
  render?: Render,
): Element | undefined {
  let changed: Element | undefined;
  for (const [depth, layout] of [...layouts, undefined].entries()) {
    const content = layout ? layout.content : value;
    const view = (content as View | undefined)?.mount ? (content as View) : undefined;
    const shown = slots[depth];
    if (shown && shown.layout === layout && shown.view === view && (layout || view)) {
      view?.update?.(context);
      continue;
    }
    const outlet = depth ? (shown?.outlet ?? slots[depth - 1]!.outlet.querySelector('[data-outlet]')) : root;
    if (!outlet) throw new TypeError('This layout needs an element with "data-outlet".');
    releaseSlots(slots, depth);
    const slot: Slot = { outlet, layout, view };
    slot.cleanup = fill(slot, content, context, render);
    slots.push(slot);
    changed ??= outlet;
  }
  return changed;
}
