import { readFile } from 'node:fs/promises';
import { basename, dirname, extname, posix, relative, resolve, sep } from 'node:path';
import sharp from 'sharp';
import type { Plugin, ResolvedConfig } from 'vite';
import { imageAttributes, pictureAt } from '../../src/site/gallery/picture-files.js';
import { highlight } from './highlight.js';
import { renderMarkdown } from './render-markdown.js';

const ELSEWHERE = /^([a-z][a-z\d+.-]*:|\/\/|#)/i;
const COLUMN_SIZES = '(min-width: 60rem) 56rem, 100vw';

/** The site's address for a link in a Markdown file, whose path is from the project's root. */
export function siteLink(href: string, file: string, base: string): string | undefined {
  if (ELSEWHERE.test(href)) return href;
  if (href.startsWith('/')) return base + href.slice(1);
  const [, page, fragment = ''] = /^docs\/([^#]+)\.md(#.*)?$/.exec(posix.join(posix.dirname(file), href)) ?? [];
  return page && `${base}docs/${page}${fragment}`;
}

/**
 * Renders Markdown and highlights code at build time, so that no parser reaches the browser.
 * `page.md` gives an `Article`, `page.md?outline` its `Outline`, and `sample.ts?highlight` the file as HTML.
 */
export function markdown(): Plugin {
  let config: ResolvedConfig;

  async function articleModule(file: string, source: string, outlineOnly: boolean): Promise<string> {
    const { root, base } = config;
    const assets: string[] = [];
    const { html, ...outline } = await renderMarkdown(source, {
      link: (href) => siteLink(href, relative(root, file).replaceAll(sep, '/'), base),
      async image(src) {
        const picture = pictureAt(src);
        if (picture) return { ...imageAttributes(picture, base), sizes: COLUMN_SIZES };
        if (ELSEWHERE.test(src)) throw new Error(`${file}: the site's CSP would block "${src}". Commit the image.`);
        const path = resolve(dirname(file), decodeURIComponent(src));
        const { width, height } = await sharp(path).metadata();
        return { src: `\0${assets.push(path) - 1}\0`, width, height };
      },
    });
    outline.title ||= basename(file, '.md');
    if (outlineOnly) return `export default ${JSON.stringify(outline)};`;

    // Images are imported, so that Vite copies them and gives their final addresses. Their numbers stand between NULs.
    const imports = assets.map((path, index) => `import image${index} from ${JSON.stringify(`${path}?url`)};`);
    const parts = html.split('\0').map((part, index) => (index % 2 ? `image${part}` : JSON.stringify(part)));
    return `${imports.join('')}export default { ...${JSON.stringify(outline)}, html: ${parts.join(' + ')} };`;
  }

  return {
    name: 'markdown',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },
    load: {
      filter: { id: /\.md(\?outline)?$|\?highlight$/ },
      async handler(id) {
        const [file, query] = id.split('?') as [string, string?];
        const source = await readFile(file, 'utf8');
        this.addWatchFile(file);
        if (query !== 'highlight') return { code: await articleModule(file, source, !!query), moduleType: 'js' };
        const html = await highlight(source.trimEnd(), extname(file).slice(1));
        return { code: `export default ${JSON.stringify(html)};`, moduleType: 'js' };
      },
    },
  };
}
