export type { LightboxRouter } from '../lightbox/addresses/routes.js';
export { createLightbox, type LightboxOptions } from '../lightbox/create-lightbox.js';
export type { LightboxLabels } from '../lightbox/labels.js';
export { lightboxThis } from '../lightbox/lightbox-this.js';
export type { Lightbox, LightboxItem } from '../lightbox/start-lightbox.js';
export type { LightboxDetail } from '../lightbox/viewer/viewer.js';
