/** What `page.md?outline` gives: enough for a list of pages. */
export interface Outline {
  title: string;
  /** The first paragraph, as text. */
  lead: string;
  /** The address of the first image, as it was written. */
  cover?: string;
  sections: { id: string; title: string }[];
}

/** What `page.md` gives. See scripts/site/markdown-plugin.ts. */
export interface Article extends Outline {
  html: string;
}
