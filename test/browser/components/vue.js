import * as binding from 'myriapod/vue';
import { createApp, defineAsyncComponent, h, inject, provide, ref, Suspense } from 'vue';
import { start } from './app.js';

const Provider = {
  props: ['name'],
  setup({ name }, { slots }) {
    provide('theme', `${inject('theme', '')}/${name}`);
    return slots.default;
  },
};

start({
  ...binding,
  h: (type, props, ...children) => h(type, props, typeof type === 'string' ? children : () => children),
  component: (setup) => ({ props: ['name', 'likes', 'user'], setup }),
  state(initial) {
    const value = ref(initial);
    return [() => value.value, (next) => (value.value = next)];
  },
  read: ({ value }) => value,
  provide: (name, child) => h(Provider, { name }, () => child),
  inject: () => inject('theme'),
  suspense: (child) => h(Suspense, () => child),
  lazy: defineAsyncComponent,
  mount(render) {
    const app = createApp({ render });
    app.mount('#app');
    return () => app.unmount();
  },
});
