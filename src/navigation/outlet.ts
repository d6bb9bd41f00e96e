import type { Context } from '../router/context.js';
import type { Layout } from '../router/pipeline.js';

type Cleanup = () => void;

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

interface Slot {
  outlet: Element;
  content: unknown;
  layout?: Layout;
  release(): void;
}

export interface Outlets {
  layouts(): Layout[];
  /** Gives the outermost element whose content has changed, if any has. */
  show(layouts: Layout[], content: unknown, context: Context): Element | undefined;
  clear(): void;
}

const isView = (content: unknown): content is View => typeof (content as View)?.mount === 'function';

export function createOutlets(root: Element | null | undefined, render?: Render): Outlets {
  const slots: Slot[] = [];
  // Libraries such as lit-html keep markers in their container, so they get their own nodes back for the next render.
  const rendered = new WeakMap<Element, ChildNode[]>();

  function fill(outlet: Element, content: unknown, context: Context, layout?: Layout): void {
    let cleanup: unknown;
    let byLibrary = false;
    const release = (): void => {
      if (typeof cleanup === 'function') (cleanup as Cleanup)();
      if (isView(content)) content.unmount?.();
      if (byLibrary) rendered.set(outlet, [...outlet.childNodes]);
    };
    if (isView(content)) {
      outlet.replaceChildren();
      cleanup = content.mount(outlet, context);
    } else if (content === null || content instanceof Node || /string|number/.test(typeof content)) {
      outlet.replaceChildren((content as Node) ?? '');
    } else if (content !== undefined) {
      if (!render) throw new TypeError('A page must be a node, a string or a view, unless the router has "render".');
      const own = rendered.get(outlet) ?? [];
      if (own[0] !== outlet.firstChild) outlet.replaceChildren(...own);
      byLibrary = true;
      cleanup = render(content, outlet as HTMLElement);
    }
    slots.push({ outlet, content, layout, release });
  }

  function releaseFrom(depth: number): void {
    while (slots.length > depth) slots.pop()!.release();
  }

  return {
    layouts: () => slots.flatMap((slot) => slot.layout ?? []),
    clear: () => releaseFrom(0),
    show(layouts, page, context) {
      let outlet = root;
      let changed: Element | undefined;
      if (!outlet) return;
      for (let depth = 0; depth <= layouts.length; depth++) {
        const layout = layouts[depth];
        const content = layout ? layout.content : page;
        const slot = slots[depth];
        const stays = slot && slot.layout === layout && slot.content === content && (layout || isView(content));
        if (!stays) {
          releaseFrom(depth);
          changed ??= outlet;
          fill(outlet, content, context, layout);
        } else if (isView(content)) content.update?.(context);
        if (layout) outlet = slots[depth + 1]?.outlet ?? outlet.querySelector('[data-outlet]');
        if (!outlet) throw new Error(`The layout of "${layout!.scope.prefix}" has no element with data-outlet.`);
      }
      return changed;
    },
  };
}
