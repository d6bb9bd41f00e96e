// Draws screens into an element: the display of an app with no component tree.
import type { Render } from '../navigation/router-types.js';
import type { Broken, Display, Drawn, Page, Screen } from '../navigation/screen.js';
import type { RouterState } from '../navigation/state.js';
import type { LoadedLayout } from '../router/run.js';
import { createSlot, fill, release } from './slot.js';

/** Without an outlet, the handlers draw by themselves. */
export const NO_OUTLET: Display = { draw: () => ({ kind: 'drawn', changed: document.body }), clear() {} };

export function createOutlet(state: RouterState, outlet: Element, render: Render | undefined): Display {
  /** The router's outlet, and then the one inside each layout on show. */
  const slots = [createSlot(outlet, render)];
  const layouts: LoadedLayout[] = [];
  let shownPage: Page | undefined;
  let drawModal: ((modal: Page | undefined) => void) | undefined;

  /** Takes away what this depth holds, from the inside out. */
  function releaseFrom(depth: number): void {
    for (const slot of slots.splice(depth + 1).reverse()) release(slot);
    if (layouts.length > depth) release(slots[depth]!);
    layouts.length = depth;
  }

  /** Gives the outlet whose content it has replaced, if the layout was not on show. */
  function drawLayout(layout: LoadedLayout, depth: number, { run }: Page): Element | undefined {
    const slot = slots[depth]!;
    if (layouts[depth] === layout) {
      slot.view?.update?.(run.context);
      return undefined;
    }
    releaseFrom(depth);
    release(slot);
    fill(slot, layout.content, run.context);
    const inner = slot.outlet.querySelector('[data-outlet]');
    if (!inner)
      throw new TypeError('A layout needs an element with the attribute data-outlet, for the pages inside it.');
    layouts.push(layout);
    slots.push(createSlot(inner, render));
    return slot.outlet;
  }

  function drawPage(page: Page, depth: number): Element | undefined {
    releaseFrom(depth);
    return fill(slots[depth]!, page.content, page.run.context);
  }

  function draw({ layouts: wanted, page, modal }: Screen): Drawn | Broken {
    let depth = 0;
    let changed: Element | undefined;
    try {
      if (!modal) drawModal?.(undefined);
      if (page !== shownPage) {
        shownPage = page;
        for (; depth < wanted.length; depth++) {
          const replaced = drawLayout(wanted[depth]!, depth, page);
          changed ??= replaced;
        }
        const replaced = drawPage(page, depth);
        changed ??= replaced;
      }
      depth = wanted.length + 1;
      drawModal ??= state.modals?.createDrawer(state, outlet, render);
      if (modal) drawModal?.(modal);
      return { kind: 'drawn', changed: changed ?? 'none' };
    } catch (error) {
      return { kind: 'broken', error, depth };
    }
  }

  return {
    outlet,
    draw,
    clear() {
      drawModal?.(undefined);
      releaseFrom(0);
      release(slots[0]!);
    },
  };
}
