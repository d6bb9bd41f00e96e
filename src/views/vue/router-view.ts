import {
  computed,
  defineComponent,
  h,
  inject,
  nextTick,
  onBeforeUnmount,
  onErrorCaptured,
  onMounted,
  type PropType,
  provide,
  shallowRef,
  toRaw,
  type VNode,
  type VNodeChild,
} from 'vue';
import type { RouterControls } from '../../navigation/router-types.js';
import { createComponentTree, type Part, partsAt } from '../component-tree.js';
import { PART, useView, VIEW } from './injections.js';

/** Vue reports an event handler's error like a render's: in words during development, and by number in production. */
const FROM_EVENT_HANDLER = /event handler|runtime-[56]$/;

/**
 * Shows a router's layouts and pages as one tree. It starts the router when it mounts, and stops it when it unmounts.
 *
 * @example
 * createApp(RouterView, { router }).mount('#app');
 */
export const RouterView = /* @__PURE__ */ defineComponent({
  name: 'RouterView',
  props: { router: { type: Object as PropType<RouterControls>, required: true } },
  setup(props) {
    const tree = createComponentTree(toRaw(props.router));
    const screen = shallowRef(tree.getScreen());
    tree.subscribe(() => {
      const next = tree.getScreen();
      screen.value = next;
      nextTick(() => tree.onDrawn(next));
    });
    provide(VIEW, { tree, screen });
    // One router's view can be inside another's, and starts from its own root.
    provide(PART, undefined);
    whileMounted(tree.attach);
    return () => h(Outlet);
  },
});

/**
 * The place in a layout for what is inside it.
 *
 * @example
 * layout(router, () => h(Shell, () => h(Outlet)));
 */
export const Outlet = /* @__PURE__ */ defineComponent({
  name: 'Outlet',
  setup() {
    const { screen } = useView('Outlet');
    const around = inject(PART, undefined);
    const show = (part: Part): VNode => h(Boundary, { key: part.key, part });
    return () => {
      const { part, modal } = partsAt(screen.value, around ? around.value.depth + 1 : 0);
      return [part && show(part), modal && h(Dialog, { key: 'dialog' }, () => show(modal))];
    };
  },
});

/** Shows a part, and hands what it throws to the router, which answers with an error page. */
const Boundary = /* @__PURE__ */ defineComponent({
  props: { part: { type: Object as PropType<Part>, required: true } },
  setup(props) {
    const { tree } = useView('Outlet');
    provide(
      PART,
      computed(() => props.part),
    );
    onErrorCaptured((error, _component, origin) => {
      if (FROM_EVENT_HANDLER.test(origin)) return true;
      tree.onError(error, props.part.depth);
      return false;
    });
    return () => props.part.source.content as VNodeChild;
  },
});

const Dialog = /* @__PURE__ */ defineComponent({
  setup(_props, { slots }) {
    const { tree } = useView('Outlet');
    const ref = shallowRef<HTMLDialogElement>();
    whileMounted(() => tree.openDialog(ref.value!));
    return () => h('dialog', { ref }, slots.default?.());
  },
});

function whileMounted(start: () => (() => void) | undefined): void {
  let stop: (() => void) | undefined;
  onMounted(() => {
    stop = start();
  });
  onBeforeUnmount(() => stop?.());
}
