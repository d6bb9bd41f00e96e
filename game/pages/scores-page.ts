import { html, render } from 'lit-html';
import type { View } from 'myriapod';
import { SPEED_NAMES } from '../simulation/config.js';
import { ENDLESS_MODES, type Mode } from '../simulation/types.js';
import { readDailyRuns } from '../storage/daily-runs.js';
import { readStars } from '../storage/progress.js';
import { exportScores, importScores } from '../storage/score-file.js';
import { readScores, type Score } from '../storage/scores.js';
import { capitalized } from '../ui/element.js';
import type { Links } from './links.js';
import { pageView } from './page-view.js';
import css from './scores-page.css?inline';

const RANKED_MODES: Mode[] = ['quest', ...ENDLESS_MODES];

export function scoresPage(links: Links): View {
  return pageView('page scores-page', css, (page, signal) => {
    let scores: Score[] | undefined;

    function show(notice?: string): void {
      const hasAnything = !!scores && (scores.length > 0 || readStars().some(Boolean) || readDailyRuns().length > 0);
      render(
        html`<h1>Best runs</h1>
          <p>Each score is computed again from its run's turns. They are kept in this browser only.</p>
          <p class="scores-tools">
            <button type="button" class="button" ?disabled=${!hasAnything} @click=${save}>Export</button>
            <label class="button">Import <input type="file" accept=".json,application/json" @change=${open} /></label>
          </p>
          <p role="status">${notice}</p>
          <div class="scores-modes">${scores && RANKED_MODES.map((mode) => modeSection(links, mode, scores!))}</div>`,
        page,
      );
    }

    async function refresh(outcome = ''): Promise<void> {
      const stored = await readScores();
      scores = stored.scores;
      show(`${outcome} ${stored.notice ?? ''}`.trim());
    }

    function save(): void {
      const href = URL.createObjectURL(new Blob([exportScores(scores!)], { type: 'application/json' }));
      Object.assign(document.createElement('a'), { href, download: 'myriapod-scores.json' }).click();
      signal.addEventListener('abort', () => URL.revokeObjectURL(href));
    }

    async function open({ target }: { target: HTMLInputElement }): Promise<void> {
      const [file] = target.files!;
      if (file) await refresh(await importScores(file).catch(({ message }) => message));
      target.value = '';
    }

    addEventListener('storage', () => refresh(), { signal });
    show();
    refresh();
  });
}

function modeSection(links: Links, mode: Mode, scores: Score[]) {
  const tables = SPEED_NAMES.flatMap((speed) => {
    const runs = scores.filter((run) => run.mode === mode && run.speed === speed);
    return runs.length > 0 ? speedTable(links, speed, runs) : [];
  });
  return html`<section>
    <header><h2>${capitalized(mode)}</h2><a href=${links.play(mode)} aria-label="Play ${mode}">Play</a></header>
    ${tables.length > 0 ? tables : html`<p>No runs yet.</p>`}
  </section>`;
}

function replayLinks(links: Links, code: string) {
  const watch = links.replay(code);
  return watch ? html`<a href=${watch}>Watch</a> <a href=${links.race(code)}>Race</a>` : 'Too long for a link';
}

function speedTable(links: Links, speed: string, runs: Score[]) {
  const rows = runs.map(
    ({ score, playedAt, code }) => html`<tr>
      <th scope="row">${score}</th>
      <td>${new Date(playedAt).toLocaleDateString(undefined, { dateStyle: 'medium' })}</td>
      <td>${replayLinks(links, code)}</td>
    </tr>`,
  );
  return html`<table>
    <caption>${capitalized(speed)} speed</caption>
    <thead><tr><th>Score</th><th>Played</th><th>Replay</th></tr></thead>
    <tbody>${rows}</tbody>
  </table>`;
}
