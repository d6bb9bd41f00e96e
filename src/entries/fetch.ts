export { type FetchContext, type FetchOptions, fetchHandler } from '../adapters/fetch/fetch-handler.js';
