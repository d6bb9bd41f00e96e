import { RouterView } from 'myriapod/vue';
import { createApp } from 'vue';
import { router } from './router.js';

createApp(RouterView, { router }).mount('#app');
