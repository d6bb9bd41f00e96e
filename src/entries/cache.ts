export { type LoaderCache, type LoaderCacheOptions, loaderCache } from '../add-ons/loader-cache.js';
