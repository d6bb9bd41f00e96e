import { html } from 'lit-html';
import type { View } from 'myriapod';
import { viewOf } from '../page.js';
import { siteUrl } from '../router.js';
import { sizes } from './sizes.js';
import './home.css';
import { crawlIn, specimen } from './specimen.js';
import { uses } from './uses.js';

const page = html`
  <div class="home">
    <div class="page">
      <section class="hero">
        <h1>A URL and a centipede are both made of <em>segments.</em></h1>
        <div>
          <p class="lede">
            Myriapod is a small, typed router for the browser. It drives the pages of an app, a lightbox for any blog,
            and a game with a great many legs.
          </p>
          <p class="button-row">
            <a class="button primary" href=${siteUrl('/docs/guide')}>Get started</a>
            <a class="button" href=${siteUrl('/game')}>Play the game</a>
          </p>
        </div>
        ${specimen}
      </section>
      ${uses}
      <section class="use">
        <div>
          <p class="eyebrow">To scale</p>
          <h2>Small, and held to it</h2>
          <p class="use-text">
            Each segment is a kilobyte, gzipped. None of the three has a dependency, and a test holds each under a
            ceiling.
          </p>
          <p class="use-links"><a href=${siteUrl('/docs/benchmarks')}>Benchmarks and their method</a></p>
        </div>
        <dl class="sizes">${sizes}</dl>
      </section>
    </div>
  </div>
`;

export const homePage = (): View => viewOf(page, crawlIn);
