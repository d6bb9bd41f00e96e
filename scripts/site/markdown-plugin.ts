import { readFile } from 'node:fs/promises';
import { basename, dirname, extname, posix, relative, resolve, sep } from 'node:path';
import sharp from 'sharp';
import type { Plugin, ResolvedConfig } from 'vite';
import type { Article } from '../../src/site/article.js';
import { imageAttributes, pictureAt } from '../../src/site/gallery/picture-files.js';
import { highlight } from './highlight.js';
import { passagesOf } from './passages.js';
import { renderMarkdown } from './render-markdown.js';

/** An address that the site's base does not change: it has a scheme or a host, or is only a fragment. */
const ELSEWHERE = /^([a-z][a-z\d+.-]*:|\/\/|#)/i;
const COLUMN_SIZES = '(min-width: 60rem) 56rem, 100vw';

/** Stands on either side of an image's number in the HTML, until Vite has given the image its address. */
const IMAGE_MARK = '\0';

/** The site's address for a link in a Markdown file, whose path is from the project's root. */
export function siteLink(href: string, file: string, base: string): string | undefined {
  if (ELSEWHERE.test(href)) return href;
  if (href.startsWith('/')) return base + href.slice(1);
  const [, page, fragment = ''] = /^docs\/([^#]+)\.md(#.*)?$/.exec(posix.join(posix.dirname(file), href)) ?? [];
  return page && `${base}docs/${page}${fragment}`;
}

/** The names of the docs' pages that the first column of a table links to, in their order. */
export function listedPages(source: string): string[] {
  const firstCells = source.match(/^\|[^|\n]*/gm) ?? [];
  const links = firstCells.join('\n').matchAll(/\]\((?:\.\/)?docs\/([^)#]+)\.md/g);
  return [...new Set(Array.from(links, ([, name]) => name!))];
}

interface RenderedFile {
  article: Article;
  /** The paths of the image files that it shows, by their numbers in the HTML. */
  images: string[];
}

async function renderFile(file: string, source: string, { root, base }: ResolvedConfig): Promise<RenderedFile> {
  const images: string[] = [];
  const article = await renderMarkdown(source, {
    link: (href) => siteLink(href, relative(root, file).replaceAll(sep, '/'), base),
    async image(src) {
      const picture = pictureAt(src);
      if (picture) return { ...imageAttributes(picture, base), sizes: COLUMN_SIZES };
      if (ELSEWHERE.test(src)) throw new Error(`${file}: the site's CSP would block "${src}". Commit the image.`);
      const path = resolve(dirname(file), decodeURIComponent(src));
      const { width, height } = await sharp(path).metadata();
      images.push(path);
      return { src: `${IMAGE_MARK}${images.length - 1}${IMAGE_MARK}`, width, height };
    },
  });
  article.title ||= basename(file, '.md');
  return { article, images };
}

const dataModule = (data: unknown): string => `export default ${JSON.stringify(data)};`;

/** The module imports its images, so that Vite copies them and gives their final addresses. */
function articleModule({ article: { html, ...outline }, images }: RenderedFile): string {
  const imports = images.map((path, index) => `import image${index} from ${JSON.stringify(`${path}?url`)};`);
  // HTML and image numbers take turns.
  const parts = html.split(IMAGE_MARK).map((part, index) => (index % 2 === 0 ? JSON.stringify(part) : `image${part}`));
  return `${imports.join('')}export default { ...${JSON.stringify(outline)}, html: ${parts.join(' + ')} };`;
}

async function moduleFor(file: string, query: string | undefined, config: ResolvedConfig): Promise<string> {
  const source = await readFile(file, 'utf8');
  if (query === 'highlight') return dataModule(await highlight(source.trimEnd(), extname(file).slice(1)));
  if (query === 'listed-pages') return dataModule(listedPages(source));
  const rendered = await renderFile(file, source, config);
  if (query === 'outline') return dataModule({ ...rendered.article, html: undefined });
  if (query === 'passages') return dataModule(passagesOf(rendered.article));
  return articleModule(rendered);
}

/**
 * Renders Markdown and highlights code at build time, so that no parser reaches the browser.
 * `page.md` gives an `Article`, `page.md?outline` its `Outline` and `page.md?passages` its `Passage`s.
 * `README.md?listed-pages` gives the names in its table of docs, and `sample.ts?highlight` the file as HTML.
 */
export function markdown(): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'markdown',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },
    load: {
      filter: { id: /\.md(\?(outline|passages|listed-pages))?$|\?highlight$/ },
      async handler(id) {
        const [file, query] = id.split('?') as [string, string?];
        this.addWatchFile(file);
        return { code: await moduleFor(file, query, config), moduleType: 'js' };
      },
    },
  };
}
