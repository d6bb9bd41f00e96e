import { html, nothing, render } from 'lit-html';
import type { View } from 'myriapod';
import { type GameOptions, mountGame } from 'myriapod/game';
import css from './game-page.css?inline';
import type { Links } from './links.js';
import { pageView } from './page-view.js';

export interface Heading {
  heading: string;
  detail?: string;
  /** A link that takes the place of the one to the scores. */
  aside?: { label: string; href: string };
  /** A better heading, for a page that has to read its code first. */
  later?(): Promise<Heading>;
}

/** A page that fills the window, and does not scroll: a heading, and what `fill` puts under it. */
export function framedPage(links: Links, top: Heading, fill: (page: HTMLElement, signal: AbortSignal) => void): View {
  const template = ({ heading, detail, aside = { label: 'Scores', href: links.scores } }: Heading) =>
    html`<div class="game-heading">
      <h1><bdi>${heading}</bdi> ${detail ? html`<small>${detail}</small>` : nothing}</h1>
      <nav aria-label="Game"><a href=${links.title}>Modes</a><a href=${aside.href}>${aside.label}</a></nav>
    </div>`;

  return pageView('game-page', css, (page, signal) => {
    const header = page.appendChild(document.createElement('div'));
    render(template(top), header);
    fill(page, signal);
    top.later?.().then(
      (better) => {
        if (signal.aborted) return;
        render(template(better), header);
        document.title = `${better.heading} · Myriapod`;
      },
      // The game says what is wrong with the code.
      () => {},
    );
  });
}

export function gamePage(links: Links, top: Heading, options: GameOptions): View {
  return framedPage(links, top, (page, signal) => {
    const game = mountGame(page, { ...options, replayUrl: links.replay, raceUrl: links.race });
    signal.addEventListener('abort', game.destroy);
  });
}

export function problemPage(links: Links, message: string): View {
  return pageView('page', css, (page) => {
    document.title = 'No such game · Myriapod';
    render(
      html`<h1>No such game</h1>
        <p role="alert">${message}</p>
        <p><a class="button primary" href=${links.title}>Choose a mode</a></p>`,
      page,
    );
  });
}
