// What React and Vue share: the display that a `RouterView` gives its router, and the parts that an `Outlet` shows.
import { coreOf } from '../navigation/core.js';
import type { RouterControls } from '../navigation/router-types.js';
import type { Broken, Current, Display, Drawn, Page, Screen } from '../navigation/screen.js';
import { resolveInPlace } from '../navigation/stages/resolve.js';

export interface ComponentTree {
  readonly router: RouterControls;
  getScreen(): Screen | undefined;
  subscribe(listener: () => void): () => void;
  /** Starts the router, and gives the function that stops it. */
  attach(): () => void;
  /** Opens a modal's dialog, and gives the function that closes it. */
  openDialog(dialog: HTMLDialogElement): (() => void) | undefined;
  /** The library has put this screen into the document. */
  onDrawn(screen: Screen | undefined): void;
  /** The content at this depth has thrown. */
  onError(error: unknown, depth: number): void;
}

const DRAWN: Drawn = { kind: 'drawn', changed: 'unknown' };

export function createComponentTree(router: RouterControls): ComponentTree {
  const core = coreOf(router);
  const listeners = new Set<() => void>();
  let screen: Screen | undefined;
  let endDrawing: ((result: Drawn | Broken) => void) | undefined;
  /** One fault can be reported several times. */
  let brokenScreen: Screen | undefined;

  function setScreen(next: Screen | undefined): void {
    screen = next;
    for (const listener of [...listeners]) listener();
  }

  function settle(result: Drawn | Broken): void {
    endDrawing?.(result);
    endDrawing = undefined;
  }

  const display: Display = {
    draw: (next) =>
      new Promise((resolve) => {
        settle(DRAWN);
        endDrawing = resolve;
        setScreen(next);
      }),
    update: setScreen,
    // The components stay until the `RouterView` goes, so that a router that starts again keeps their state.
    clear: () => settle(DRAWN),
  };

  function attach(): () => void {
    let isAttached = true;
    core.display = display;
    // StrictMode mounts, unmounts and mounts again in one go, and that should load the page once.
    queueMicrotask(() => isAttached && router.start());
    return () => {
      isAttached = false;
      if (core.display !== display) return;
      core.display = undefined;
      router.stop();
    };
  }

  return {
    router,
    getScreen: () => screen,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    attach,
    openDialog: (dialog) => core.state.modals?.openDialog(core.state, dialog),
    onDrawn(drawn) {
      if (drawn === screen) settle(DRAWN);
    },
    onError(error, depth) {
      if (brokenScreen === screen) return;
      brokenScreen = screen;
      const broken: Broken = { kind: 'broken', error, depth };
      if (endDrawing) settle(broken);
      else if (core.state.screen) core.navigator.go(resolveInPlace(core.state, 'recover', broken));
    },
  };
}

/** A layout, a page or a modal, as one node of the tree. */
export interface Part {
  /** Its components keep their state for as long as this stays the same. */
  readonly key: string;
  /** The layout or page itself, which is new each time that it loads. */
  readonly source: { readonly content: unknown };
  readonly depth: number;
  /** What `useRoute` gives inside it. */
  readonly route: Current;
  /** The page that it is, or that it holds. */
  readonly page: Page;
}

/** What the outlet at a depth shows. The innermost has the page, and the modal if there is one. */
export function partsAt(screen: Screen | undefined, depth: number): { part?: Part; modal?: Part } {
  if (!screen || depth > screen.layouts.length) return {};
  const { layouts, page, modal, current, beneath: route = current } = screen;
  const layout = layouts[depth];
  if (layout) return { part: { key: `layout ${layout.layout.id}`, source: layout, depth, route, page } };
  return {
    part: { key: page.key, source: page, depth, route, page },
    modal: modal && { key: modal.key, source: modal, depth: depth + 1, route: current, page: modal },
  };
}

export function outsideRouterView(name: string): never {
  throw new TypeError(`${name} works only inside a RouterView.`);
}
