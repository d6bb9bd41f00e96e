import {
  type ComponentPropsWithRef,
  createElement,
  forwardRef,
  type MouseEvent,
  type ReactElement,
  type Ref,
  useSyncExternalStore,
} from 'react';
import type { AnyPath } from '../../router/path.js';
import {
  type AnyLinkTarget,
  anchorAttributes,
  hrefOfTarget,
  type LinkTarget,
  leadsToCurrent,
  onLinkClick,
} from '../link.js';
import { useTree } from './contexts.js';

type AnchorProps = Omit<ComponentPropsWithRef<'a'>, 'href'>;

export type LinkProps<To extends string | AnyPath = string> = LinkTarget<To> & AnchorProps;

function Anchor(
  { to, params, query, hash, onClick, ...anchor }: AnyLinkTarget & AnchorProps,
  ref: Ref<HTMLAnchorElement>,
): ReactElement {
  const { router, subscribe } = useTree('Link');
  const href = hrefOfTarget(router, { to, params, query, hash });
  const readIsCurrent = (): boolean => leadsToCurrent(router, href);
  const isCurrent = useSyncExternalStore(subscribe, readIsCurrent, readIsCurrent);

  function handleClick(event: MouseEvent<HTMLAnchorElement>): void {
    onClick?.(event);
    onLinkClick(router, event.nativeEvent);
  }
  return createElement('a', { ...anchorAttributes(router, href, isCurrent), ...anchor, ref, onClick: handleClick });
}

/**
 * A real `<a href>`, with `aria-current` while it leads to the page on show. It takes an anchor's own props too.
 *
 * @example
 * <Link to={article} params={{ slug }}>Read on</Link>
 */
// The cast is for `forwardRef`, which cannot keep a component generic.
export const Link = /* @__PURE__ */ forwardRef(Anchor) as <To extends string | AnyPath>(
  props: LinkProps<To>,
) => ReactElement;
