import { html, type TemplateResult } from 'lit-html';
import { neighbours } from '../neighbours.js';
import { siteUrl } from '../router.js';
import { type Album, albums, type Picture } from './albums.js';
import './gallery.css';
import { image } from './image.js';

type UrlOf = (album: string, photo?: string) => string;

const ratioOf = ({ width, height }: Picture): number => width / height;

export function albumsPage(urlOf: UrlOf): TemplateResult {
  const card = ({ name, title, summary, rows }: Album) => {
    const [cover, ...others] = rows.flat();
    return html`
      <li>
        <a class="album-card" href=${urlOf(name)}>
          ${image(cover!, '(min-width: 48rem) 36rem, 150vw', '')} ${others.map((other) => image(other, '15rem', ''))}
          <h2>${title}</h2>
          <p>${summary}</p>
        </a>
      </li>
    `;
  };
  return html`
    <div class="page">
      <h1>Gallery</h1>
      <p class="lede">
        Each picture is a route. Open one, and the address follows as you swipe; Back closes it. No camera was used: a
        script painted them all.
      </p>
      <ul class="albums">${albums.map(card)}</ul>
    </div>
  `;
}

export function albumPage(album: Album, urlOf: UrlOf): TemplateResult {
  // Each picture's share of its row follows its shape, so all in a row are equally tall.
  function figure(picture: Picture, row: Picture[]): TemplateResult {
    const share = ratioOf(picture) / row.reduce((sum, other) => sum + ratioOf(other), 0);
    const sizes = `(min-width: 76rem) ${Math.round(share * 72)}rem, (min-width: 36rem) ${Math.round(share * 100)}vw, 100vw`;
    // A CSP forbids the style attribute, but not the property.
    return html`
      <figure .style=${`--share: ${share * 100}`}>
        <a class="photo" href=${urlOf(album.name, picture.name)}>${image(picture, sizes)}</a>
        <figcaption>${picture.title}</figcaption>
      </figure>
    `;
  }
  const rows = album.rows.map(
    (row) => html`<div class="album-row">${row.map((picture) => figure(picture, row))}</div>`,
  );
  return html`
    <div class="page">
      <p class="eyebrow"><a href=${siteUrl('/gallery')}>/gallery</a>/${album.name}</p>
      <h1>${album.title}</h1>
      <p class="lede">${album.summary}</p>
      <div class="album">${rows}</div>
      ${neighbours(albums, album.name, urlOf)}
    </div>
  `;
}
