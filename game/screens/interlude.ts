// What lies over the board between the levels of a quest and the rounds of a duel.
import { levelOf } from '../simulation/course.js';
import { CLEARED } from '../simulation/rules.js';
import type { Run } from '../simulation/run.js';
import { MAX_STARS } from '../storage/progress.js';
import { element, labelled } from '../ui/element.js';
import { iconRow } from '../ui/icons.js';
import { mishapOf, tallyOf, victoryOf } from './wording.js';

export interface Banner {
  node: HTMLElement;
  /** For a screen reader. */
  words: string;
}

function banner(title: string, detail: string, picture?: HTMLElement): Banner {
  const node = element('div', 'mg-banner', picture, element('p', 'mg-title', title), element('p', 'mg-detail', detail));
  return { node, words: `${title}. ${detail}.` };
}

export function starsOf({ rules }: Run): HTMLElement {
  const stars = labelled(iconRow('star', rules.stars(), MAX_STARS), `Stars: ${rules.stars()}`);
  return element('p', 'mg-stars', stars);
}

/** How the level, the life or the round that has just ended went. */
export function outcomeBanner(run: Run): Banner {
  const { rules } = run;
  if (run.setup.mode === 'duel') return banner(victoryOf(run, rules.roundWinner()), tallyOf(run));
  if (rules.phase() !== CLEARED) {
    return banner(mishapOf(run), rules.lives() === 1 ? 'Last life' : `${rules.lives()} lives left`);
  }
  const isInPar = rules.clock() <= levelOf(run)!.par;
  const next = isInPar ? 'keep every life' : 'be quicker';
  const advice = rules.stars() < MAX_STARS ? ` · For another star, ${next}` : '';
  return banner('Cleared!', `Pace bonus ${rules.bonus()}${advice}`, starsOf(run));
}

export function roundBanner(run: Run): Banner {
  const { node, words } = banner(`Round ${run.rules.levelNumber()}`, levelOf(run)!.name);
  node.classList.add('mg-countdown');
  return { node, words };
}
