import {
  type AnchorHTMLAttributes,
  computed,
  defineComponent,
  h,
  mergeProps,
  type PropType,
  toRaw,
  type VNode,
} from 'vue';
import type { AnyPath } from '../../router/path.js';
import type { QueryChanges } from '../../router/query.js';
import { anchorAttributes, hrefOfTarget, type LinkTarget, leadsToCurrent, onLinkClick } from '../link.js';
import { useView } from './injections.js';

export type LinkProps<To extends string | AnyPath = string> = LinkTarget<To> & Omit<AnchorHTMLAttributes, 'href'>;

const Anchor = /* @__PURE__ */ defineComponent({
  name: 'RouterLink',
  inheritAttrs: false,
  props: {
    to: { type: [String, Object] as PropType<string | AnyPath>, required: true },
    params: Object,
    query: Object as PropType<QueryChanges>,
    hash: String,
  },
  setup(props, { attrs, slots }) {
    const { tree, screen } = useView('Link');
    const { router } = tree;
    const href = computed(() => hrefOfTarget(router, { ...props, to: toRaw(props.to) }));
    const isCurrent = computed(() => screen.value !== undefined && leadsToCurrent(router, href.value));
    // The app's own listener goes first, so that it can prevent the click.
    const last = { onClick: (event: MouseEvent) => onLinkClick(router, event) };
    return () =>
      h('a', mergeProps({ ...anchorAttributes(router, href.value, isCurrent.value) }, attrs, last), slots.default?.());
  },
});

/**
 * A real `<a href>`, with `aria-current` while it leads to the page on show. It takes an anchor's own attributes too.
 *
 * @example
 * <Link :to="article" :params="{ slug }">Read on</Link>
 */
// Only as a function can a component be generic, which lets a template check `params` against `to`.
export const Link = Anchor as unknown as <To extends string | AnyPath>(props: LinkProps<To>) => VNode;
