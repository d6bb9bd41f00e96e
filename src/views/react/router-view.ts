import {
  Component,
  createElement,
  Fragment,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import type { RouterControls } from '../../navigation/router-types.js';
import { type ComponentTree, createComponentTree, type Part, partsAt } from '../component-tree.js';
import { PartContext, ScreenContext, TreeContext, useTree } from './contexts.js';

/**
 * Shows a router's layouts and pages as one tree. It starts the router when it mounts, and stops it when it unmounts.
 *
 * @example
 * createRoot(element).render(<RouterView router={router} />);
 */
export function RouterView({ router }: { router: RouterControls }): ReactElement {
  const tree = useMemo(() => createComponentTree(router), [router]);
  const screen = useSyncExternalStore(tree.subscribe, tree.getScreen, tree.getScreen);
  // Not a layout effect: React undoes those while a Suspense around it shows its fallback.
  useEffect(tree.attach, [tree]);
  useLayoutEffect(() => tree.onDrawn(screen), [tree, screen]);

  // One router's view can be inside another's, and starts from its own root.
  const outlet = createElement(PartContext.Provider, { value: undefined }, createElement(Outlet));
  return createElement(
    TreeContext.Provider,
    { value: tree },
    createElement(ScreenContext.Provider, { value: screen }, outlet),
  );
}

/**
 * The place in a layout for what is inside it.
 *
 * @example
 * layout(router, () => <Shell><Outlet /></Shell>);
 */
export function Outlet(): ReactElement {
  const tree = useTree('Outlet');
  const screen = useContext(ScreenContext);
  const around = useContext(PartContext);
  const depth = around ? around.depth + 1 : 0;
  const { part, modal } = useMemo(() => partsAt(screen, depth), [screen, depth]);
  const show = (shown: Part): ReactElement => createElement(Boundary, { key: shown.key, tree, part: shown });
  return createElement(Fragment, null, part && show(part), modal && createElement(Dialog, { tree }, show(modal)));
}

interface BoundaryProps {
  tree: ComponentTree;
  part: Part;
}

interface BoundaryState {
  source?: Part['source'];
  hasThrown?: boolean;
}

/** Shows a part, and hands what it throws to the router, which answers with an error page. */
class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromProps({ part: { source } }: BoundaryProps, state: BoundaryState): BoundaryState | null {
    return source === state.source ? null : { source, hasThrown: false };
  }

  static getDerivedStateFromError(): BoundaryState {
    return { hasThrown: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.tree.onError(error, this.props.part.depth);
  }

  override render(): ReactNode {
    const { part } = this.props;
    return this.state.hasThrown
      ? null
      : createElement(PartContext.Provider, { value: part }, part.source.content as ReactNode);
  }
}

function Dialog({ tree, children }: { tree: ComponentTree; children?: ReactNode }): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  // The content comes once the dialog is open, because React's `autoFocus` does nothing in a closed one.
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => {
    setOpen(true);
    return tree.openDialog(ref.current!);
  }, [tree]);
  return createElement('dialog', { ref }, isOpen && children);
}
