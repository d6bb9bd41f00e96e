import type { Controls } from '../input/controls.js';
import { listenToGamepads } from '../input/gamepad.js';
import { listenToKeyboard } from '../input/keyboard.js';
import { listenToPad, listenToSwipes } from '../input/touch.js';
import type { GameOptions } from '../options.js';
import type { SimulationOptions } from '../simulation/types.js';
import type { Sound } from '../sound.js';
import type { LeftRun } from '../storage/left-run.js';
import type { Settings } from '../storage/settings.js';
import type { Frame } from '../ui/frame.js';
import type { Stage } from '../view/stage-types.js';

const NO_GRAPHICS = 'The browser has taken the graphics away. The game waits for their return.';

/** What the player can pick, where the page has not. */
export type Picks = Pick<SimulationOptions, 'mode' | 'level' | 'players'>;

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
  play(picks?: Picks): void;
  watch(code: string): void;
  race(code: string): void;
}

export interface Screen {
  pause(): void;
  resume(): void;
}

/** Connects every input device to a screen, and pauses it whenever the player cannot see or steer. */
export function connect({ frame, signal }: Cabinet, screen: Screen, controls: Omit<Controls, 'pause'>): void {
  const { root } = frame;
  const pause = () => (root.dataset.gameState === 'paused' ? screen.resume() : screen.pause());
  const again = () => !controls.isStunned() && ['paused', 'over'].includes(root.dataset.gameState!) && controls.again();
  const confirm = () => !controls.isStunned() && controls.confirm();
  const all = { ...controls, pause, again, confirm };
  listenToKeyboard(root, all, signal);
  listenToSwipes(root, frame.board, all, signal);
  listenToPad(frame.pad, all, signal);
  listenToGamepads(root, all, signal);
  frame.pause.addEventListener('click', pause, { signal });
  frame.canvas.addEventListener('webglcontextlost', screen.pause, { signal });
  frame.canvas.addEventListener('webglcontextlost', () => frame.notify(NO_GRAPHICS), { signal });
  frame.canvas.addEventListener('webglcontextrestored', () => frame.notify(''), { signal });
  document.addEventListener('visibilitychange', () => document.hidden && screen.pause(), { signal });
  // The board turns with the phone, and every direction changes its meaning.
  matchMedia('(orientation: portrait)').addEventListener('change', controls.lostKeys, { signal });
  for (const type of ['blur', 'pagehide']) addEventListener(type, screen.pause, { signal });
}
