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

/** What `page.md?passages` gives a list of: the text under one heading. */
export interface Passage {
  /** The heading's id. The passage at the top of the page has none. */
  hash?: string;
  heading: string;
  text: string;
}
