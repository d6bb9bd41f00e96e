import { WON } from '../simulation/rules.js';
import type { Run } from '../simulation/run.js';
import { readStreak } from '../storage/daily-runs.js';
import { action } from '../ui/icons.js';
import { sideName } from '../ui/level-bar.js';
import { card } from '../ui/menus.js';
import type { Best } from './best-score.js';
import type { Cabinet } from './cabinet.js';
import { starsOf } from './interlude.js';
import type { Race } from './race.js';
import { shareAction } from './share-run.js';
import { boastOf, dailyOf, endingOf, leaderOf, victoryOf } from './wording.js';

interface Match {
  cabinet: Cabinet;
  run: Run;
  best: Best;
  race?: Race;
}

export const roundsWon = (run: Run) =>
  Object.fromEntries([0, 1].map((side) => [sideName(run, side), run.rules.wins(side)]));

function figuresOf({ run, best, race }: Match): Record<string, number | undefined> {
  if (run.setup.mode === 'duel') return roundsWon(run);
  const streak = dailyOf(run) ? readStreak() : 0;
  return { Score: run.rules.score(), Best: best.value(), Ghost: race?.score, Streak: streak || undefined };
}

function replayActions({ cabinet, run }: Match): HTMLElement[] {
  const code = run.code();
  return [
    action('play', 'Watch', cabinet.options.replayUrl?.(code) ?? (() => cabinet.watch(code))),
    shareAction(cabinet, run, boastOf(run, true, dailyOf(run) ? readStreak() : 0)),
  ];
}

export function pauseCard(match: Match, resume: () => void, again: () => void): HTMLElement {
  const actions = [action('play', 'Resume', resume), action('again', 'Restart', again), ...replayActions(match)];
  return card({ title: 'Paused', figures: figuresOf(match), actions });
}

function verdictOf({ run, race }: Match, isRecord: boolean): string {
  const [score, hasWon] = [run.rules.score(), run.rules.status() === WON];
  if (run.setup.mode === 'duel') return `${victoryOf(run, leaderOf(run))}!`;
  // Clearing a single level is the least that a race on it asks for.
  if (hasWon && !(race && run.setup.level)) return 'You win!';
  if (!race) return isRecord ? 'New best!' : 'Game over';
  if (score === race.score) return 'A tie';
  return score > race.score ? 'You beat the ghost!' : 'The ghost wins';
}

/** Shows how a run ended, and what can be done next. */
export function showResult(match: Match, isRecord: boolean, again: () => void): void {
  const { cabinet, run, best, race } = match;
  const { options, frame } = cabinet;
  const { rules, setup } = run;
  const hasWon = rules.status() === WON;
  const goesOn = !race && !hasWon && typeof setup.level === 'number' && rules.levelNumber() > 1;
  const canLeaveRace = !!race && !options.ghost && !options.replay && typeof options.level !== 'string';
  const actions = [
    action('again', goesOn ? `Retry level ${rules.levelNumber()}` : 'Play again', again),
    ...replayActions(match),
    canLeaveRace && action('flag', 'New game', () => cabinet.play()),
  ];
  const title = verdictOf(match, isRecord);
  const picture = hasWon && setup.mode === 'quest' ? starsOf(run) : undefined;
  frame.showState('over', card({ title, picture, detail: endingOf(run), figures: figuresOf(match), actions }));
  if (setup.mode === 'duel') frame.announce(`${title} ${endingOf(run)}.`);
  else
    frame.announce(
      `${hasWon ? 'You win!' : 'Game over.'} ${endingOf(run)}. Score ${rules.score()}, best ${best.value()}.`,
    );
}
