<script setup lang="ts">
import { Link, Outlet, useSubmissions } from 'myriapod/vue';
import * as paths from './paths.js';

const submissions = useSubmissions();
</script>

<template>
  <header>
    <Link :to="paths.list">Rucksack</Link>
    <span role="status">{{ submissions.length > 0 ? 'Saving…' : '' }}</span>
  </header>
  <main>
    <Outlet />
  </main>
</template>
