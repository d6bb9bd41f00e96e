import { createRouter, layout, redirect } from 'myriapod';
import { checkbox, fields, text } from 'myriapod/converters';
import { forms } from 'myriapod/forms';
import { h } from 'vue';
import * as api from './api.js';
import AppShell from './app-shell.vue';
import ItemPage from './item-page.vue';
import ListPage from './list-page.vue';
import * as paths from './paths.js';

export const router = createRouter();
forms(router);

const pending = () => h('p', { role: 'status' }, 'Loading…');
const name = text({ max: 60 });

layout(router, () => h(AppShell));
router.notFound({ title: 'Not found' }, () => h('h1', 'That is not in the bag'));
router.onError({ title: 'Error' }, () => h('h1', 'That did not work'));

router.get(paths.list, { load: api.loadItems, pending }, ({ data }) => h(ListPage, { items: data }));
router.post(paths.list, { input: fields({ name }) }, ({ input }) => api.addItem(input));
router.post(paths.packed, { input: fields({ isPacked: checkbox() }) }, ({ params, input }) =>
  api.changeItem(params.id, input),
);

router.get(paths.item, { load: api.loadItem, pending, title: ({ data }) => data.name }, ({ data }) =>
  h(ItemPage, { item: data, key: data.id }),
);
router.post(paths.item, { input: fields({ name, note: text({ default: '' }) }) }, async ({ params, input }) => {
  await api.changeItem(params.id, input);
  return redirect(router.url(paths.list));
});
