import { html, type TemplateResult } from 'lit-html';
import { siteUrl } from '../router.js';
import type { Picture } from './albums.js';
import { imageAttributes } from './picture-files.js';

/** A picture in all its sizes. `sizes` says how wide it is shown. */
export function image(picture: Picture, sizes: string, alt = picture.alt): TemplateResult {
  const { src, srcset, width, height } = imageAttributes(picture, siteUrl('/'));
  return html`<img loading="lazy" sizes=${sizes} srcset=${srcset} src=${src} width=${width} height=${height} alt=${alt} />`;
}
