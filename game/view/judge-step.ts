import { CLEARED, MET_ITSELF, OUT_OF_TIME, WON } from '../simulation/rules.js';
import type { Run } from '../simulation/run.js';
import { hasLevels } from '../simulation/types.js';
import type { Happening } from './celebrations.js';
import type { Character } from './character.js';

/** What the latest step did to a centipede. The character has not been told of the step yet. */
export function judgeStep(run: Run, character: Character): Happening | undefined {
  const { rules, setup } = run;
  const { place } = character;
  if (character.length === 0) return;
  if (setup.mode === 'quest' && place > 0) return judgeRival(run, place);
  if (rules.hasCrashed(place)) return 'lose';
  if (setup.mode === 'quest' && rules.phase() === OUT_OF_TIME) return 'lose';
  if (hasTriumphed(run, place)) return 'win';
  if (rules.bitOff(place) > 0) return 'bite';
  if (rules.length(place) < character.length || rules.met(place) === MET_ITSELF) return 'sever';

  const met = rules.met(place) > 0 ? run.kinds[rules.met(place) - 1] : undefined;
  const hasEaten = hasLevels(setup.mode) ? met?.name === 'mushroom' : rules.score() > character.score;
  if (hasEaten) return rules.length(place) > character.length ? 'grow' : 'eat';
  return met && !met.harmful ? 'gift' : undefined;
}

function hasTriumphed({ rules, setup }: Run, place: number): boolean {
  if (setup.mode !== 'duel') return rules.phase() === CLEARED || rules.status() === WON;
  return (rules.phase() === CLEARED || rules.phase() === OUT_OF_TIME) && rules.roundWinner() === place;
}

/** A rival's meals pass in silence. */
function judgeRival({ rules }: Run, place: number): Happening | undefined {
  return rules.hasCrashed(place) ? 'knockout' : undefined;
}
