// What the game says about a run.
import { levelOf } from '../simulation/course.js';
import { dayOf } from '../simulation/daily.js';
import { MET_ANOTHER_HEAD, MET_EDGE, MET_ITSELF, OUT_OF_TIME, PLAYING, WON } from '../simulation/rules.js';
import type { Run } from '../simulation/run.js';
import { rankedSpeed } from '../storage/scores.js';
import { capitalized } from '../ui/element.js';
import { sideName } from '../ui/level-bar.js';

/** The day, if it is a daily run with the usual set-up. */
export const dailyOf = ({ setup }: Run) => rankedSpeed(setup) && dayOf(setup);

/** Why the player's centipede was lost. */
export function mishapOf({ rules, kinds }: Run): string {
  if (rules.phase() === OUT_OF_TIME) return 'Out of time';
  if (rules.met() === MET_EDGE) return 'Hit the wall';
  if (rules.met() === MET_ANOTHER_HEAD) return 'Met a rival head on';
  return rules.met() === MET_ITSELF ? 'Ran into itself' : `Ran into a ${kinds[rules.met() - 1]!.name}`;
}

export const tallyOf = ({ rules }: Run) => `${rules.wins(0)}–${rules.wins(1)}`;

/** Who took a round or a match: the side 0 or 1, or -1 for neither. */
export function victoryOf(run: Run, side: number): string {
  if (side < 0) return 'A draw';
  return run.setup.players === 1 && side === 0 ? 'You win' : `${sideName(run, side)} wins`;
}

export function leaderOf({ rules }: Run): number {
  return rules.wins(0) === rules.wins(1) ? -1 : Number(rules.wins(1) > rules.wins(0));
}

/** How a run ended, in a few words. */
export function endingOf(run: Run): string {
  const { rules, setup } = run;
  if (rules.status() === PLAYING) return 'The recording stops here';
  if (setup.mode === 'duel') return `${tallyOf(run)} after ${rules.levelNumber()} rounds`;
  if (typeof setup.level === 'number') {
    return rules.status() === WON ? 'The nest is yours' : `${mishapOf(run)} on level ${rules.levelNumber()}`;
  }
  if (rules.status() !== WON) return mishapOf(run);
  return setup.level ? 'Level cleared' : 'The board is full';
}

/** What was played, such as "Classic" or "Daily run 2026-03-14". */
export function titleOf(run: Run): string {
  const { mode, level } = run.setup;
  if (typeof level === 'object') return level.name ? `“${level.name}”` : 'A home-made level';
  return dailyOf(run) ? `Daily run ${dailyOf(run)}` : capitalized(mode);
}

/** The line that goes with a shared link. `streak` is for the player's own daily run. */
export function boastOf(run: Run, isOwn: boolean, streak = 0): string {
  const { rules, setup } = run;
  const game = `${setup.config.title} · ${titleOf(run)}`;
  if (setup.mode === 'duel') return `${game}: ${tallyOf(run)}. Watch it:`;
  const reached =
    typeof setup.level === 'number' ? `, as far as level ${rules.levelNumber()} (${levelOf(run)!.name})` : '';
  const days = streak > 1 ? ` That is ${streak} days in a row.` : '';
  return `${game}: ${isOwn ? 'I' : 'this run'} scored ${rules.score()}${reached}.${days} Can you beat it?`;
}
