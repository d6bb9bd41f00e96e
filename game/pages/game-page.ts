import { html, render } from 'lit-html';
import type { View } from 'myriapod';
import { type GameOptions, mountGame } from 'myriapod/game';
import css from './game-page.css?inline';
import type { Links } from './links.js';
import { pageView } from './page-view.js';

export function gamePage(links: Links, heading: string, detail: string | undefined, options: GameOptions): View {
  return pageView('game-page', css, (page, signal) => {
    render(
      html`<div class="game-heading">
        <h1>${heading} <small>${detail}</small></h1>
        <nav aria-label="Game"><a href=${links.title}>Modes</a><a href=${links.scores}>Scores</a></nav>
      </div>`,
      page,
    );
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
