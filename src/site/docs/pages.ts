import { html, type TemplateResult } from 'lit-html';
import { unsafeHTML } from 'lit-html/directives/unsafe-html.js';
import type { View } from 'myriapod';
import type { Article } from '../article.js';
import type { Entry } from '../library.js';
import { neighbours } from '../neighbours.js';
import { viewOf } from '../page.js';
import './docs.css';
import { chapters, type UrlOf } from './manual.js';
import { searchBox, startSearchBox } from './search/search-box.js';

const topics = (page: string, sections: Article['sections'], urlOf: UrlOf): TemplateResult[] =>
  sections.map(({ id, title }) => html`<a class="docs-topic" href=${urlOf(page, id)}>${title}</a> `);

export function sidebarLayout(urlOf: UrlOf): View {
  const menu = chapters.map(
    ({ title, pages }) => html`
      <p>${title}</p>
      <ul>
        ${pages.map((page) => html`<li><a href=${urlOf(page.name)}>${page.title}</a></li>`)}
      </ul>
    `,
  );
  const template = html`
    <div class="page docs">
      <div class="docs-sidebar">
        ${searchBox()}
        <nav class="docs-menu" aria-label="Docs" data-scroll="docs-menu">${menu}</nav>
      </div>
      <div data-outlet></div>
    </div>
  `;
  return viewOf(template, (outlet) => startSearchBox(outlet, urlOf));
}

export function contentsPage(urlOf: UrlOf): TemplateResult {
  const entry = ({ name, title, sections }: Entry) => html`
    <li>
      <h3><a href=${urlOf(name)}>${title}</a></h3>
      <p>${topics(name, sections, urlOf)}</p>
    </li>
  `;
  const firstPage = chapters[0]!.pages[0]!;
  return html`
    <h1>Docs</h1>
    <p class="lede">
      For an app, start with <a href=${urlOf(firstPage.name)}>${firstPage.title}</a>. For a blog, the
      <a href=${urlOf('lightbox')}>lightbox</a> is all that you need.
    </p>
    ${chapters.map(
      ({ title, pages }) => html`
        <section class="docs-chapter">
          <h2>${title}</h2>
          <ul>${pages.map(entry)}</ul>
        </section>
      `,
    )}
  `;
}

export function docPage(name: string, { html: text, sections }: Article, urlOf: UrlOf): TemplateResult {
  const pages = chapters.flatMap((chapter) => chapter.pages);
  // The links to the page's sections go between its heading and its text.
  const [heading = ''] = /^<h1.*?<\/h1>/s.exec(text) ?? [];
  return html`
    <p class="eyebrow"><a href=${urlOf('')}>/docs</a>/${name}</p>
    <article class="prose doc">
      ${unsafeHTML(heading)}
      ${sections.length > 1 ? html`<nav aria-label="On this page">${topics(name, sections, urlOf)}</nav>` : ''}
      ${unsafeHTML(text.slice(heading.length))}
    </article>
    ${neighbours(pages, name, urlOf)}
  `;
}
