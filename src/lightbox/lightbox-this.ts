import { describe } from './discovery/describe.js';

/**
 * Turns each `<a>` without `href` around an `<img>` in a container into a link that opens the viewer, or Lightbox2
 * where the page loads that. With `group`, the container's pictures open together.
 *
 * @example
 * // <div id="trip"><a><img src="harbour.jpg" alt="The harbour"></a></div>
 * lightboxThis('trip', true);
 */
export function lightboxThis(containerId: string, group = false): void {
  const container = document.getElementById(containerId);
  if (!container) throw new Error(`lightboxThis: no element has the id "${containerId}".`);
  for (const link of container.querySelectorAll<HTMLAnchorElement>('a:not([href])')) {
    const image = link.querySelector('img');
    if (!image) continue;
    link.href = describe(image).src;
    if (image.referrerPolicy) link.referrerPolicy = image.referrerPolicy;
    link.title = image.alt.trim();
    link.rel = group ? `lightbox[${containerId}]` : 'lightbox';
  }
}
