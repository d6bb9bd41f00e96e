import type { Picture } from '../../picture.js';

/** What fills a slide's frame: a photograph, a diagram, a video, or another site's player. */
export interface Content {
  element: HTMLElement;
  /** A video neither zooms nor turns. */
  kind: 'image' | 'video';
  /** Pixels to keep free above and below it. */
  margin?: number;
  /** Its width over its height, as far as that is known yet. */
  ratio(): number;
  /** The most pixels across that it has, or Infinity if that is unknown or has no limit. */
  fullWidth(): number;
  /** Whether there is nothing to show yet. */
  isBlank?(): boolean;
  isLoading?(): boolean;
  isPlaying?(): boolean;
  hasFailed?(): boolean;
  /** The address to open as the original. */
  original(): string;
  /** The file to download, if there is one. */
  file?(): string | Blob;
  /** It is about to be shown this many device pixels wide. */
  sharpen?(width: number): void;
  /** It is the one on show. `isAsked` is false while the slideshow is what brought it. */
  enter?(isAsked: boolean): void;
  leave?(): void;
  /** Gives up what it is still downloading. */
  stop?(): void;
}

/** An image that asks for its file as the page does. */
export function createImage({ fetching }: Picture, src?: string): HTMLImageElement {
  const image = Object.assign(document.createElement('img'), fetching, { alt: '', draggable: false });
  if (src) image.src = src;
  return image;
}
