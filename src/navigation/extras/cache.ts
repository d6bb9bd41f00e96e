export { type LoaderCache, type LoaderCacheOptions, loaderCache } from './loader-cache.js';
