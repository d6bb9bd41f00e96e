export { addPages, type PageModule } from '../page-folder.js';
export { addRoutes, type RouteData } from '../route-data.js';
export { addRedirect, addRewrite } from '../rules.js';
