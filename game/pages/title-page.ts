import { html, render } from 'lit-html';
import type { View } from 'myriapod';
import { playDemo } from '../screens/demo.js';
import type { Mode } from '../simulation/types.js';
import { capitalized } from '../ui/element.js';
import { icon, setIcon } from '../ui/icons.js';
import { actorPicture } from '../ui/picture.js';
import type { Links } from './links.js';
import { pageView } from './page-view.js';
import { rulePictures } from './rule-pictures.js';
import css from './title-page.css?inline';

const MODE_CARDS: [Mode, kind: string, detail: string][] = [
  ['classic', 'bomb', 'Edges wrap, and mistakes stay on the board.'],
  ['strict', 'mushroom', 'Solid walls, and no second chance.'],
  ['arcade', 'spider', 'Spiders, poison, and a charm that defuses bombs.'],
];

export function titlePage(links: Links): View {
  return pageView('title-page', css, (page, signal) => {
    const rules = rulePictures().map(
      ({ picture, name, detail }) => html`<li>${picture}<p><strong>${name}</strong> ${detail}</p></li>`,
    );
    const modes = MODE_CARDS.map(([mode, kind, detail]) => modeCard(links.play(mode), kind, capitalized(mode), detail));
    render(
      html`<div class="title-screen">
          <canvas class="title-demo" aria-hidden="true"></canvas>
          <div class="title-words">
            <h1>Myriapod</h1>
            <p>Every run is a link. Send yours to a friend.</p>
            <a class="title-play" href=${links.play('classic')}>${icon('play')} Play</a>
          </div>
          <ol class="title-rules">${rules}</ol>
          <button type="button" class="title-pause" hidden></button>
        </div>
        <p role="status"></p>
        <nav class="title-modes" aria-label="Modes">
          ${modes} ${modeCard(links.daily, 'charm', 'Daily run', 'One board a day, the same for everyone.')}
        </nav>
        <p><a class="button" href=${links.scores}>${icon('trophy')} Your best runs</a></p>`,
      page,
    );
    startDemo(page, signal).catch(({ message }) => {
      if (!signal.aborted) page.querySelector('[role=status]')!.append(message);
    });
  });
}

const modeCard = (href: string, kind: string, name: string, detail: string) =>
  html`<a href=${href}>${actorPicture(kind)}<strong>${name}</strong> <span>${detail}</span></a>`;

async function startDemo(page: HTMLElement, signal: AbortSignal): Promise<void> {
  const setMoving = await playDemo(page.querySelector('canvas')!, signal);
  const button = page.querySelector('button')!;

  function move(moving: boolean): void {
    setMoving(moving);
    setIcon(button, moving ? 'pause' : 'play', moving ? 'Pause the demo' : 'Play the demo');
    button.onclick = () => move(!moving);
  }

  move(!matchMedia('(prefers-reduced-motion: reduce)').matches);
  button.hidden = false;
}
