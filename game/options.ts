import { checkObject, shown } from './simulation/checks.js';
import { SIMULATION_KEYS } from './simulation/setup.js';
import type { SimulationOptions, Snapshot } from './simulation/types.js';

export interface GameOptions extends SimulationOptions {
  /**
   * For `quest`: the number of the level to start from, by default the first that this browser has not cleared. Or the
   * code of a level from the editor, which is played against its author's clear.
   */
  level?: number | string;
  /** A replay code to watch. It brings its own mode, seed, config and layout. */
  replay?: string;
  /** A replay code to race against, on its own set-up. */
  ghost?: string;
  /** With a name, a run that is left unfinished comes back paused the next time that this tab mounts that name. */
  keepAs?: string;
  /** The address of a page that shows a replay. With it, "Watch" and "Share" use links, unless it gives none. */
  replayUrl?: (code: string) => string | undefined;
  /** The address of a page that races a replay. With it, "Race this run" is a link, unless it gives none. */
  raceUrl?: (code: string) => string | undefined;
  onGameOver?: (result: Snapshot & { replay: string }) => void;
}

const CALLBACKS = ['replayUrl', 'raceUrl', 'onGameOver'] as const;

/** The simulation checks the values that it is given. */
export function checkOptions(options: GameOptions): void {
  checkObject('options', options, [...SIMULATION_KEYS, 'replay', 'ghost', 'keepAs', ...CALLBACKS]);
  if (options.config !== undefined) checkObject('config', options.config);
  const wrong = CALLBACKS.find((name) => options[name] !== undefined && typeof options[name] !== 'function');
  if (wrong) throw new TypeError(`options.${wrong} must be a function, not ${shown(options[wrong])}.`);
}
