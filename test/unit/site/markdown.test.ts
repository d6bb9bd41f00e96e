import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { build } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { markdown, siteLink } from '../../../scripts/site/markdown-plugin.js';
import { renderMarkdown } from '../../../scripts/site/render-markdown.js';

const render = (source, file = 'docs/page.md') =>
  renderMarkdown(source, {
    link: (href) => siteLink(href, file, '/shop/'),
    image: async (src) => ({ src, width: 3, height: 2 }),
  });

describe('Markdown', () => {
  test('headings get the ids that GitHub gives them', async () => {
    const { title, sections } = await render('# A & `<b>`\n## Scroll, focus & *more*?\n## Été\n## Été\n### Deep');
    expect(title).toBe('A & <b>');
    expect(sections).toEqual([
      { id: 'scroll-focus--more', title: 'Scroll, focus & more?' },
      { id: 'été', title: 'Été' },
      { id: 'été-1', title: 'Été' },
    ]);
  });

  test.each([
    ['views.md#layouts', '/shop/docs/views#layouts'],
    ['./deep/er.md', '/shop/docs/deep/er'],
    ['../docs/router.md', '/shop/docs/router'],
    ['/gallery', '/shop/gallery'],
    ['#here', '#here'],
    ['https://example.com/a.md', 'https://example.com/a.md'],
  ])('a link to %s leads to %s', async (written, href) => {
    expect((await render(`[*it*](${written})`)).html).toBe(`<p><a href="${href}"><em>it</em></a></p>\n`);
  });

  test('a link to a file that the site does not serve is left as its text', async () => {
    expect((await render('[a](../README.md) [b](../src/index.ts)')).html).toBe('<p>a b</p>\n');
  });

  test('code is coloured by classes, and stays text in any language', async () => {
    const { html } = await render('```ts\nconst a = "<b>";\n```\n\n```constructor\n<i>\n```');
    expect(html).toContain('<span class="keyword">const</span>');
    expect(html).toContain('<span class="string">&#34;&#60;b&#62;&#34;</span>');
    expect(html).toContain('<code>&#60;i&#62;</code>');
    expect(html).not.toContain('style');
  });

  test('a byte-order mark and Windows line ends change nothing', async () => {
    const source = '# Title\n\nLead\ntext\n\n| a |\n| - |\n| b |\n\n```sh\nls\npwd\n```\n';
    expect(await render(`\uFEFF${source.replaceAll('\n', '\r\n')}`)).toEqual(await render(source));
  });

  test('an image beside a page is built into the site, under the base and with its size', async () => {
    const root = mkdtempSync(join(tmpdir(), 'myriapod-markdown-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    mkdirSync(join(root, 'docs'));
    await sharp({ create: { width: 6, height: 4, channels: 3, background: 'red' } }).toFile(join(root, 'docs/a b.png'));
    writeFileSync(join(root, 'docs/page.md'), '![Say "red"](a%20b.png "A <caption>")');
    const rolldownOptions = { input: join(root, 'docs/page.md'), preserveEntrySignatures: 'strict' };
    const options = { root, base: '/shop/', configFile: false, logLevel: 'error', plugins: [markdown()] };
    const { output } = await build({ ...options, build: { write: false, assetsInlineLimit: 0, rolldownOptions } });

    const { default: article } = await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
    expect(article.title).toBe('page');
    expect(article.html).toBe(
      `<figure><img src="/shop/${encodeURI(output[1].fileName)}" width="6" height="4" alt="Say &#34;red&#34;" loading="lazy">` +
        '<figcaption>A &#60;caption&#62;</figcaption></figure>\n',
    );
  });
});

test('every link to the docs, from the docs and from the site, leads to a page and a heading that exist', async () => {
  const filesIn = (folder, ending) => readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(ending));
  const targets = new Set();
  const links = [];
  for (const file of filesIn('docs', '.md')) {
    const path = `/shop/docs/${file.slice(0, -3)}`;
    const { html } = await render(readFileSync(`docs/${file}`, 'utf8'), `docs/${file}`);
    targets.add(path);
    for (const [, id] of html.matchAll(/ id="(.*?)"/g)) targets.add(`${path}#${id}`);
    for (const [, href] of html.matchAll(/ href="((?:#|\/shop\/docs\/).*?)"/g)) {
      links.push({ file, to: decodeURI(href.replace(/^#/, `${path}#`)) });
    }
  }
  for (const file of filesIn('src/site', '.ts')) {
    for (const [, path] of readFileSync(`src/site/${file}`, 'utf8').matchAll(/siteUrl\('(\/docs\/.*?)'/g)) {
      links.push({ file, to: `/shop${path}` });
    }
  }
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter(({ to }) => !targets.has(to))).toEqual([]);
});
