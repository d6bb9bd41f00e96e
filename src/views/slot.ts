// One element, and the content that it shows: text, a node, a view, or a UI library's value.
import type { Render, View } from '../navigation/router-types.js';
import type { Context } from '../router/context.js';

export interface Slot {
  readonly outlet: Element;
  readonly render: Render | undefined;
  view?: View;
  /** What `mount` or `render` returned. */
  cleanup?: unknown;
  /** Whether `render` filled it. */
  isRendered?: boolean;
}

// Libraries such as lit-html keep markers in their container, so they get their own nodes back for the next render.
const renderedNodes = /* @__PURE__ */ new WeakMap<Element, ChildNode[]>();

export const createSlot = (outlet: Element, render: Render | undefined): Slot => ({ outlet, render });

const isView = (content: unknown): content is View => Boolean((content as View | undefined)?.mount);

const isObject = (content: unknown): boolean =>
  (typeof content === 'object' && content !== null) || typeof content === 'function';

/** Lets the content clean up. Its nodes stay until other content comes. */
export function release(slot: Slot): void {
  const { outlet, view, cleanup, isRendered } = slot;
  Object.assign(slot, { view: undefined, cleanup: undefined, isRendered: false });
  if (typeof cleanup === 'function') cleanup();
  view?.unmount?.();
  if (isRendered) renderedNodes.set(outlet, [...outlet.childNodes]);
}

/** Gives the outlet, unless the content is the view that it shows already. */
export function fill(slot: Slot, content: unknown, context: Context): Element | undefined {
  const { outlet, view, render } = slot;
  if (view && view === content) {
    view.update?.(context);
    return undefined;
  }
  release(slot);
  if (isView(content)) {
    outlet.replaceChildren();
    slot.cleanup = content.mount(outlet, context);
    slot.view = content;
  } else if (content instanceof Node) {
    // Taking out and putting back the node on show would blur its field and reload its frames.
    if (outlet.firstChild !== content || outlet.lastChild !== content) outlet.replaceChildren(content);
  } else if (isObject(content)) {
    if (!render) throw new TypeError('This page needs the "render" option, or a RouterView.');
    const nodes = renderedNodes.get(outlet) ?? [];
    if (nodes[0] !== outlet.firstChild) outlet.replaceChildren(...nodes);
    slot.isRendered = true;
    slot.cleanup = render(content, outlet as HTMLElement);
  } else if (content !== undefined) {
    outlet.replaceChildren(String(content ?? ''));
  }
  return outlet;
}
