// The levels of a run, as the screen and the snapshot need to know them.
import { ARENAS } from '../levels/arenas.js';
import { type Level, SIGNS, type Temperament, TILES } from '../levels/level.js';
import { QUEST } from '../levels/quest.js';
import { stepsPerSecond } from './config.js';
import type { Rules } from './rules.js';
import type { Setup } from './setup.js';
import { hasLevels } from './types.js';

/** The quest's first and last levels run at these shares of the chosen speed, and the others evenly between. */
const [FIRST_PACE, LAST_PACE] = [0.85, 1.15];

interface Played {
  setup: Setup;
  rules: Rules;
}

export function levelsOf({ mode, level }: Setup): readonly Level[] {
  if (mode === 'duel') return ARENAS;
  if (mode !== 'quest') return [];
  return typeof level === 'object' ? [level] : QUEST;
}

/** The level on the board, in the modes that have one. */
export function levelOf({ setup, rules }: Played): Level | undefined {
  const levels = levelsOf(setup);
  return levels[(rules.levelNumber() - 1) % levels.length];
}

/** Nothing for a centipede that a person steers. */
export function temperamentOf({ setup, rules }: Played, place: number): Temperament | undefined {
  return place < (setup.players ?? 1) ? undefined : (TILES[SIGNS[rules.temperament(place)]!] as Temperament);
}

/** Steps a second, as of now. It rises with the score where there are no levels, and with the level in the quest. */
export function paceOf({ setup: { mode, config, level }, rules }: Played): number {
  if (!hasLevels(mode)) return stepsPerSecond(config, rules.score());
  if (typeof level !== 'number') return config.speed;
  return config.speed * (FIRST_PACE + ((LAST_PACE - FIRST_PACE) * (rules.levelNumber() - 1)) / (QUEST.length - 1));
}
