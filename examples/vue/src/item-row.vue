<script setup lang="ts">
import { Link, useRouter, useSubmissions } from 'myriapod/vue';
import { computed } from 'vue';
import type { Item } from './api.js';
import * as paths from './paths.js';

const { item } = defineProps<{ item: Item }>();

const router = useRouter();
const submissions = useSubmissions();
const action = computed(() => router.url(paths.packed, { id: item.id }));

// The latest tick is shown until the page has loaded its result.
const isPacked = computed(() => {
  const latest = submissions.value.findLast(({ url }) => url.pathname === action.value);
  return ((latest?.input as Pick<Item, 'isPacked'> | undefined) ?? item).isPacked;
});

const send = ({ target }: Event) => (target as HTMLInputElement).form?.requestSubmit();
</script>

<template>
  <li :class="{ packed: isPacked }">
    <form method="post" :action="action" data-background>
      <input type="checkbox" name="isPacked" :checked="isPacked" :aria-label="`Packed: ${item.name}`" @change="send">
      <div>
        <Link :to="paths.item" :params="{ id: item.id }">{{ item.name }}</Link>
        <small>{{ item.note }}</small>
      </div>
    </form>
  </li>
</template>
