import { html, nothing, render } from 'lit-html';
import type { View } from 'myriapod';
import { playDemo } from '../screens/demo.js';
import { readStreak } from '../storage/daily-runs.js';
import { levelToPlay, readStars } from '../storage/progress.js';
import { icon, setIcon } from '../ui/icons.js';
import { actorPicture, headPicture } from '../ui/picture.js';
import { SECOND_PLAYER } from '../view/art/rivals.js';
import type { Links } from './links.js';
import { pageView } from './page-view.js';
import { questMap } from './quest-map.js';
import { rulePictures } from './rule-pictures.js';
import css from './title-page.css?inline';

export function titlePage(links: Links): View {
  return pageView('title-page', css, (page, signal) => {
    const rules = rulePictures().map(
      ({ picture, name, detail }) => html`<li>${picture}<p><strong>${name}</strong> ${detail}</p></li>`,
    );
    const stars = readStars();
    render(
      html`<div class="title-screen">
          <canvas class="title-demo" aria-hidden="true"></canvas>
          <div class="title-words">
            <h1>Myriapod</h1>
            <p>Every run is a link. Send yours to a friend.</p>
            <a class="title-play" href=${links.play('quest')}>${icon('play')} Play</a>
            ${levelToPlay(stars) > 1 ? html`<p>Go on from level ${levelToPlay(stars)}</p>` : nothing}
          </div>
          <ol class="title-rules">${rules}</ol>
          <button type="button" class="title-pause" hidden></button>
        </div>
        <p role="status"></p>
        <nav class="title-modes" aria-label="Modes">${modeCards(links)}</nav>
        ${questMap(links, stars)}
        <p><a class="button" href=${links.scores}>${icon('trophy')} Your best runs</a></p>`,
      page,
    );
    startDemo(page, signal).catch(({ message }) => {
      if (!signal.aborted) page.querySelector('[role=status]')!.append(message);
    });
  });
}

function modeCards(links: Links) {
  const streak = readStreak();
  const daily = streak > 0 ? `Your streak: ${streak} ${streak === 1 ? 'day' : 'days'}.` : 'The same for everyone.';
  const cards: [href: string, image: Element, name: string, detail: string][] = [
    [links.play('duel'), headPicture(SECOND_PLAYER), 'Duel', 'Two players on one keyboard, or you against a rival.'],
    [links.daily, actorPicture('charm'), 'Daily run', `One board a day. ${daily}`],
    [links.editor, actorPicture('wall'), 'Level editor', 'Paint a level, clear it, and send it as a link.'],
    [links.play('classic'), actorPicture('bomb'), 'Classic', 'Edges wrap, and mistakes stay on the board.'],
    [links.play('strict'), actorPicture('mushroom'), 'Strict', 'Solid walls, and no second chance.'],
    [links.play('arcade'), actorPicture('spider'), 'Arcade', 'Spiders, poison, and a charm that defuses bombs.'],
  ];
  return cards.map(
    ([href, image, name, detail]) => html`<a href=${href}>${image}<strong>${name}</strong> <span>${detail}</span></a>`,
  );
}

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
