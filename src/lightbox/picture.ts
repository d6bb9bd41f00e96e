/** One file of a picture. The width is in pixels: 0 marks a last resort, and Infinity a full size not yet measured. */
export interface Source {
  url: string;
  width: number;
}

/** How the page asks for a picture. Hosts that check the referrer or require CORS refuse any other way. */
export interface Fetching {
  crossOrigin: string | null;
  referrerPolicy: string;
}

/** What discovery learns of a picture, and all that the viewer needs to show it. */
export interface Picture {
  /** Smallest first. For a video, these are its poster's. */
  sources: Source[];
  /** The best address that the page vouches for. A diagram has none. */
  src: string;
  alt: string;
  /** Plain text, or an element of the page to take text and safe markup from. */
  caption: string | Element;
  fetching: Fetching;
  thumbnail?: HTMLImageElement | undefined;
  /** The file that the page has already loaded, which can be shown at once. */
  preview?: string | undefined;
  /** An SVG that is drawn in the page itself. */
  diagram?: SVGSVGElement | undefined;
  /** Whether `src` is a video file. */
  isVideo?: boolean;
  /** The address of the player, where `src` is a video's page on YouTube or Vimeo. */
  player?: string | undefined;
}

/** The pictures that one opening moves between. Each is read from the page only when it is needed. */
export interface Album {
  count: number;
  at(index: number): Picture;
}
