<script setup lang="ts">
import { withQuery } from 'myriapod';
import { usePending, useRoute, useRouter } from 'myriapod/vue';
import { computed } from 'vue';
import type { Item } from './api.js';
import ItemRow from './item-row.vue';

defineProps<{ items: Item[] }>();

const router = useRouter();
const route = useRoute();
const pending = usePending();

// The text is the address's `q`, so Back, a reload and a shared link all restore it.
const search = computed({
  get() {
    const { url } = route.value;
    return (pending.value?.pathname === url.pathname ? pending.value : url).searchParams.get('q') ?? '';
  },
  set: (q) => router.navigate(withQuery(router, { q: q || null }), { replace: true }),
});
</script>

<template>
  <h1>For the night walk</h1>
  <input v-model="search" type="search" aria-label="Search" placeholder="Search">
  <ul>
    <ItemRow v-for="item in items" :key="item.id" :item="item" />
  </ul>
  <p v-if="items.length === 0">Nothing on the list has that name.</p>
  <form method="post" class="add" data-background data-reset>
    <input name="name" aria-label="New item" placeholder="Something else to bring">
    <button type="submit">Add</button>
  </form>
</template>
