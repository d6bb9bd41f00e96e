import { html, type TemplateResult } from 'lit-html';
import { unsafeHTML } from 'lit-html/directives/unsafe-html.js';
import type { Article } from '../article.js';
import type { Picture } from '../gallery/albums.js';
import { image } from '../gallery/image.js';
import { pictureAt } from '../gallery/picture-files.js';
import type { Entry } from '../library.js';
import { neighbours } from '../neighbours.js';
import { siteUrl } from '../router.js';
import './blog.css';

type UrlOf = (slug: string) => string;

/** A card crops a panorama, which is therefore drawn wider than the card. */
const coverSizes = ({ width, height }: Picture): string =>
  width > 2 * height ? '60rem' : '(min-width: 44rem) 36rem, 100vw';

export function postsPage(posts: Entry[], urlOf: UrlOf): TemplateResult {
  const card = ({ name, title, lead, cover }: Entry) => {
    const picture = pictureAt(cover);
    return html`
      <li>
        <a class="post-card" href=${urlOf(name)}>
          ${picture && image(picture, coverSizes(picture), '')}
          <h2>${title}</h2>
          <p>${lead}</p>
        </a>
      </li>
    `;
  };
  return html`
    <div class="page">
      <h1>Blog</h1>
      <p class="lede">
        Short notes in plain Markdown. Their pictures are ordinary images, with no links and no classes, and the
        <a href=${siteUrl('/docs/lightbox')}>lightbox</a> finds them by itself.
      </p>
      <ul class="posts">${posts.map(card)}</ul>
    </div>
  `;
}

export function postPage(slug: string, post: Article, posts: Entry[], urlOf: UrlOf): TemplateResult {
  return html`
    <div class="page post-page">
      <p class="eyebrow"><a href=${siteUrl('/blog')}>/blog</a>/${slug}</p>
      <article class="prose post">${unsafeHTML(post.html)}</article>
      ${neighbours(posts, slug, urlOf)}
    </div>
  `;
}
