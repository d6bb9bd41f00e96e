/** A stack of addresses. The browser, hash and memory histories all have this shape. */
export interface RouterHistory {
  /** The app's address. In a hash history it is the one inside the fragment. */
  readonly url: URL;
  /** What was stored with the current entry. */
  readonly state: unknown;
  /** Tells the current entry from the others, also after a reload. */
  readonly key: string;
  push(url: URL | string, state?: unknown): void;
  replace(url: URL | string, state?: unknown): void;
  go(delta: number): void;
  /** Reports each move that `push` and `replace` did not make, with its distance. Gives the function that stops it. */
  listen(listener: (delta: number) => void): () => void;
  /** The address that an `href` stands for, on this page or on the one at `from`. */
  resolve(href: URL | string, from?: URL): URL;
  /** The `href` that stands for a path. */
  href(path: string): string;
  /** Loads a whole new document: the one at `url`, or else this one again. A memory history cannot. */
  load?(url?: URL, replace?: boolean): void;
  /** Whether the server can be reached, so that `load` would not end on the browser's error page. */
  canLoad?(): Promise<boolean>;
  /** Has the browser act on a fragment, `#` included, and leaves the entry as it is. Gives false if it could not. */
  showFragment?(fragment: string): boolean;
  /** For a history whose addresses are all the app's. The router gives it the function that puts one under its base. */
  confine?(toBase: (url: URL) => URL): void;
}
