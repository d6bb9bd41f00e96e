import type { Article, Passage } from '../../src/site/article.js';
import { textOfHtml } from './html-text.js';

/** A heading, and all that comes before the next one. */
const PASSAGE = /<h([1-6]) id="(.*?)">(.*?)<\/h\1>(.*?)(?=<h[1-6] id=|$)/gs;

const CODE_BLOCK = /<pre\b.*?<\/pre>/gs;

/** A result shows its passage's first match, and a sentence tells more there than an import does. */
const withCodeLast = (html: string): string =>
  [html.replace(CODE_BLOCK, ' '), ...(html.match(CODE_BLOCK) ?? [])].join(' ');

/** Cuts an article at its headings. It reads the rendered HTML, so that a search finds just what the page shows. */
export function passagesOf({ html, title }: Article): Passage[] {
  const withTitle = html.startsWith('<h1') ? html : `<h1 id=""></h1>${html}`;
  return [...withTitle.matchAll(PASSAGE)].map(([, level, id, heading, body]) => {
    const text = textOfHtml(withCodeLast(body!));
    return level === '1' ? { heading: title, text } : { hash: id, heading: textOfHtml(heading!), text };
  });
}
