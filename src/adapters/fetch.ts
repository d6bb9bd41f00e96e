export { type FetchContext, type FetchOptions, fetchHandler } from './fetch/fetch-handler.js';
