<script setup lang="ts">
import { reactive } from 'vue';
import type { Item } from './api.js';

const { item } = defineProps<{ item: Item }>();
const draft = reactive({ ...item });
</script>

<template>
  <h1>{{ item.name }}</h1>
  <!-- With no `action`, a form goes to the POST route of its page's address. -->
  <form method="post" class="fields" data-guard>
    <label>Name <input v-model="draft.name" name="name"></label>
    <label>Note <textarea v-model="draft.note" name="note" rows="4"></textarea></label>
    <button type="submit">Save</button>
  </form>
</template>
