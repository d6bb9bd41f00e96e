import { html, type TemplateResult } from 'lit-html';
import { unsafeHTML } from 'lit-html/directives/unsafe-html.js';
import { albums } from '../gallery/albums.js';
import { image } from '../gallery/image.js';
import { siteUrl } from '../router.js';
import boardUrl from './board.avif';
import { downloads } from './downloads.js';
import gameSample from './samples/game.ts?highlight';
import lightboxSample from './samples/lightbox.md';
import routerSample from './samples/router.ts?highlight';

interface Use {
  audience: string;
  title: string;
  text: string;
  demo: TemplateResult;
  links: TemplateResult;
  /** A picture of it, if the code is not enough. */
  exhibit?: TemplateResult;
  sample: string;
}

const covers = albums.map(({ name, rows }) => {
  const cover = rows[0]![0]!;
  return html`<a href=${siteUrl(`/gallery/${name}/${cover.name}`)}>${image(cover, '(min-width: 56rem) 28rem, 70vw')}</a>`;
});

const USES: Use[] = [
  {
    audience: 'For app developers',
    title: 'Pages, with their types read from the pattern',
    text: 'Loaders, layouts, middleware and forms, in React, in Vue or with no framework. Links, scroll, focus and the Back button behave as they do between real pages. This site runs on it.',
    demo: html`<a class="button primary" href=${siteUrl('/playground')}>Try the playground</a>`,
    links: html`<a href=${siteUrl('/ledger')}>An example app</a> <a href=${siteUrl('/docs/router')}>Router docs</a>`,
    sample: routerSample,
  },
  {
    audience: 'For bloggers',
    title: 'A lightbox from one tag, with no change to a post',
    text: 'It finds the pictures that WordPress, Ghost, Hugo, Jekyll and Blogger write. Readers get swipe, zoom, captions and links to share, and Back closes it.',
    demo: html`<a class="button primary" href=${siteUrl(`/gallery/${albums[0]!.name}`)}>Open an album</a>`,
    links: html`${downloads} <a href=${siteUrl('/docs/lightbox')}>Lightbox docs</a>`,
    exhibit: html`<div class="covers">${covers}</div>`,
    sample: lightboxSample.html,
  },
  {
    audience: 'For players',
    title: 'A centipede that survives its own bite',
    text: 'Eat mushrooms and bite your rivals: a tail that is cut off turns to bombs. Play 18 levels, duel a friend, or send a level of your own as a link.',
    demo: html`<a class="button primary" href=${siteUrl('/game/play/quest')}>Play now</a>`,
    links: html`<a href=${siteUrl('/game/daily')}>Today’s run</a> <a href=${siteUrl('/docs/game')}>Game docs</a>`,
    exhibit: html`
      <a href=${siteUrl('/game')}>
        <img loading="lazy" src=${boardUrl} width="1280" height="768" alt="The game: a green centipede on a red board" />
      </a>
    `,
    sample: gameSample,
  },
];

export const uses = USES.map(
  ({ audience, title, text, demo, links, exhibit, sample }) => html`
    <section class="use">
      <div>
        <p class="eyebrow">${audience}</p>
        <h2>${title}</h2>
        <p class="use-text">${text}</p>
        <p>${demo}</p>
        <p class="use-links">${links}</p>
      </div>
      <div class="use-exhibit">${exhibit} ${unsafeHTML(sample)}</div>
    </section>
  `,
);
