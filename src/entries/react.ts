export { usePending, useRoute, useRouter, useSubmissions } from '../views/react/hooks.js';
export { Link, type LinkProps } from '../views/react/link.js';
export { Outlet, RouterView } from '../views/react/router-view.js';
