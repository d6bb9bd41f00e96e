import { Marked, Renderer, type Token, type Tokens } from 'marked';
import type { Article } from '../../src/site/article.js';
import { highlight } from './highlight.js';
import { escapeHtml, textOfHtml } from './html-text.js';

export interface Addresses {
  /** Where a link leads on the site. Without an answer, only its text is shown. */
  link(href: string): string | undefined;
  /** The attributes that load an image. */
  image(src: string): Promise<{ src: string; width: number; height: number }>;
}

/** The ids that GitHub gives headings, so that a fragment works in a repository's viewer and on the site alike. */
function createIds(): (text: string) => string {
  const taken = new Set<string>();
  return (text) => {
    const words = text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '');
    const stem = words.replaceAll(' ', '-');
    let id = stem;
    for (let copy = 1; taken.has(id); copy++) id = `${stem}-${copy}`;
    taken.add(id);
    return id;
  };
}

/** Renders the project's own Markdown. HTML in it is kept as it is, but for comments. */
export async function renderMarkdown(source: string, addresses: Addresses): Promise<Article> {
  const article: Article = { title: '', lead: '', sections: [], html: '' };
  // Marked's renderer cannot wait, so the HTML of code and images is prepared before it runs.
  const prepared = new Map<Token, string>();
  const tallImages = new Set<Token>();
  const idOf = createIds();
  let tableCount = 0;

  async function prepare(token: Token): Promise<void> {
    if (token.type === 'code') prepared.set(token, await highlight(token.text, token.lang?.split(' ')[0]));
    if (token.type !== 'image') return;
    article.cover ??= token.href;
    const image = { ...(await addresses.image(token.href)), alt: token.text, loading: 'lazy' };
    const attributes = Object.entries(image).map(([name, value]) => `${name}="${escapeHtml(`${value}`)}"`);
    if (image.height >= image.width) tallImages.add(token);
    prepared.set(token, `<img ${attributes.join(' ')}>`);
  }

  const marked = new Marked({ async: true, walkTokens: prepare }).use({
    renderer: {
      code: (token) => prepared.get(token)!,
      image: (token) => prepared.get(token)!,
      // Comments hold what a sample takes for granted, which only its test needs.
      html: ({ text }) => text.replace(/<!--.*?-->\n*/gs, ''),
      heading({ tokens, depth }) {
        const content = this.parser.parseInline(tokens);
        const title = textOfHtml(content);
        const id = idOf(title);
        if (depth === 1) article.title ||= title;
        if (depth === 2) article.sections.push({ id, title });
        const anchor = depth > 1 ? `<a class="anchor" href="#${id}" aria-hidden="true" tabindex="-1"></a>` : '';
        return `<h${depth} id="${id}">${content}${anchor}</h${depth}>\n`;
      },
      paragraph({ tokens }) {
        const content = this.parser.parseInline(tokens);
        article.lead ||= textOfHtml(content);
        // An image that stands alone and has a title is a figure.
        const [first] = tokens as Tokens.Image[];
        if (tokens.length > 1 || first?.type !== 'image' || !first.title) return `<p>${content}</p>\n`;
        const caption = `<figcaption>${escapeHtml(first.title)}</figcaption>`;
        return `<figure${tallImages.has(first) ? ' class="is-tall"' : ''}>${content}${caption}</figure>\n`;
      },
      link(token) {
        const href = addresses.link(token.href);
        if (href === undefined) return this.parser.parseInline(token.tokens);
        return Renderer.prototype.link.call(this, { ...token, href });
      },
      table(token) {
        tableCount++;
        const name = escapeHtml(`Table ${tableCount}: ${article.sections.at(-1)?.title ?? article.title}`);
        // An empty header cell would be announced as the name of its column.
        const table = Renderer.prototype.table.call(this, token).replaceAll('<th></th>', '<td></td>');
        return `<div class="table-scroll" role="region" aria-label="${name}" tabindex="0">${table}</div>\n`;
      },
    },
  });

  // Windows editors can start a file with a byte-order mark, which would hide its first heading.
  article.html = await marked.parse(source.replace(/^\uFEFF/, ''));
  return article;
}
