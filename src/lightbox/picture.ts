/** One file of a picture. The width is in pixels: 0 marks a last resort, and Infinity a full size not yet measured. */
export interface Source {
  url: string;
  width: number;
}

/** What discovery learns of a picture, and all that the viewer needs to show it. */
export interface Picture {
  /** Smallest first. */
  sources: Source[];
  /** The best address that the page vouches for. */
  src: string;
  alt: string;
  /** Plain text, or an element of the page to take text and safe markup from. */
  caption: string | Element;
  thumbnail?: HTMLImageElement | undefined;
  /** The file that the page has already loaded, which can be shown at once. */
  preview?: string | undefined;
}

/** The pictures that one opening moves between. Each is read from the page only when it is needed. */
export interface Album {
  count: number;
  at(index: number): Picture;
}
