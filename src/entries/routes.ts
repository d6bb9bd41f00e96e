export { addPages, type PageModule } from '../add-ons/page-folder.js';
export { addRoutes, type RouteData } from '../add-ons/route-data.js';
export { addRedirect, addRewrite } from '../add-ons/rules.js';
