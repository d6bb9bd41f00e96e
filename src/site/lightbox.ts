import { createLightbox } from 'myriapod/lightbox';
import { router } from './router.js';

let isStarted = false;

/** Starts the one lightbox that the blog and the gallery share. It finds each new page's pictures by itself. */
export function startLightbox(): void {
  if (isStarted) return;
  isStarted = true;
  createLightbox({ router, scope: '.post, .album', routedLinks: 'a.photo' });
}
