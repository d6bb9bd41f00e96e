export { usePending, useRoute, useRouter, useSubmissions } from '../views/vue/composables.js';
export { Link, type LinkProps } from '../views/vue/link.js';
export { Outlet, RouterView } from '../views/vue/router-view.js';
