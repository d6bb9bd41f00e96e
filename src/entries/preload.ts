export { type PreloadOptions, preload } from '../add-ons/preload.js';
