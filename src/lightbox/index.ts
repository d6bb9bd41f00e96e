export type { LightboxRouter } from './addresses/routes.js';
export { createLightbox, type LightboxOptions } from './create-lightbox.js';
export { lightboxThis } from './lightbox-this.js';
export type { LightboxLabels } from './options.js';
export type { Lightbox, LightboxItem } from './start-lightbox.js';
export type { LightboxDetail } from './viewer/viewer.js';
