import type { Controls } from '../input/controls.js';
import { listenToGamepads } from '../input/gamepad.js';
import { listenToKeyboard } from '../input/keyboard.js';
import { listenToPad, listenToSwipes } from '../input/touch.js';
import type { GameOptions } from '../options.js';
import { MET_EDGE, MET_ITSELF, PLAYING, WON } from '../simulation/rules.js';
import type { Run } from '../simulation/run.js';
import type { Mode } from '../simulation/types.js';
import type { Sound } from '../sound.js';
import type { LeftRun } from '../storage/left-run.js';
import type { Settings } from '../storage/settings.js';
import type { Frame } from '../ui/frame.js';
import type { Stage } from '../view/stage-types.js';

const NO_GRAPHICS = 'The browser has taken the graphics away. The game waits for their return.';

/** What a mounted game hands to the screen that it shows. */
export interface Cabinet {
  options: GameOptions;
  frame: Frame;
  stage: Stage;
  sound: Sound;
  settings: Settings;
  leftRun?: LeftRun;
  /** Aborts when the screen is replaced or the game is destroyed. */
  signal: AbortSignal;
  play(mode?: Mode): void;
  watch(code: string): void;
  race(code: string): void;
}

export interface Screen {
  pause(): void;
  resume(): void;
}

/** Connects every input device to a screen, and pauses it whenever the player cannot see or steer. */
export function connect({ frame, signal }: Cabinet, screen: Screen, controls: Omit<Controls, 'pause'>): void {
  const pause = () => (frame.root.dataset.gameState === 'paused' ? screen.resume() : screen.pause());
  const again = () => ['paused', 'over'].includes(frame.root.dataset.gameState!) && controls.again();
  const all = { ...controls, pause, again };
  listenToKeyboard(frame.root, all, signal);
  listenToSwipes(frame.root, all, signal);
  listenToPad(frame.pad, all, signal);
  listenToGamepads(all, signal);
  frame.pause.addEventListener('click', pause, { signal });
  frame.canvas.addEventListener('webglcontextlost', screen.pause, { signal });
  frame.canvas.addEventListener('webglcontextlost', () => frame.notify(NO_GRAPHICS), { signal });
  frame.canvas.addEventListener('webglcontextrestored', () => frame.notify(''), { signal });
  document.addEventListener('visibilitychange', () => document.hidden && screen.pause(), { signal });
  for (const type of ['blur', 'pagehide']) addEventListener(type, screen.pause, { signal });
}

/** How a run ended, in a few words. */
export function endingOf({ rules, kinds }: Run): string {
  if (rules.status() === PLAYING) return 'The recording stops here';
  if (rules.status() === WON) return 'The board is full';
  if (rules.met() === MET_EDGE) return 'Hit the wall';
  return rules.met() === MET_ITSELF ? 'Ran into itself' : `Ran into a ${kinds[rules.met() - 1]!.name}`;
}
