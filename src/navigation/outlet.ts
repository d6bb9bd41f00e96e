import type { Context } from '../router/context.js';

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

/** An outlet, and what it shows. */
export interface Slot {
  outlet: Element;
  render?: Render;
  view?: View;
  /** What `mount` or `render` returned. */
  cleanup?: unknown;
  /** Whether `render` filled it. */
  rendered?: boolean;
  /** If it shows a layout, the outlet in that. */
  inner?: Slot;
}

// Libraries such as lit-html keep markers in their container, so they get their own nodes back for the next render.
const renderedNodes = /* @__PURE__ */ new WeakMap<Element, ChildNode[]>();

export function release(slot: Slot): void {
  const { outlet, view, cleanup, rendered, inner } = slot;
  slot.view = slot.cleanup = slot.rendered = slot.inner = undefined;
  if (inner) release(inner);
  if (typeof cleanup === 'function') cleanup();
  view?.unmount?.();
  if (rendered) renderedNodes.set(outlet, [...outlet.childNodes]);
}

/** Gives the outlet, unless the content is the view that it shows already. */
export function show(slot: Slot, content: unknown, context: Context): Element | undefined {
  const { outlet, view, render } = slot;
  if (view && view === content) return void view.update?.(context);
  release(slot);
  if ((content as View | undefined)?.mount) {
    outlet.replaceChildren();
    slot.cleanup = (content as View).mount(outlet, context);
    slot.view = content as View;
  } else if (content instanceof Node || content !== Object(content)) {
    if (content !== undefined) outlet.replaceChildren((content as Node) ?? '');
  } else {
    if (!render) throw new TypeError('This page needs the "render" option.');
    const nodes = renderedNodes.get(outlet) ?? [];
    if (nodes[0] !== outlet.firstChild) outlet.replaceChildren(...nodes);
    slot.rendered = true;
    slot.cleanup = render(content, outlet as HTMLElement);
  }
  return outlet;
}
