import { checkOptions, type GameOptions } from './options.js';
import type { Cabinet, Picks, Screen } from './screens/cabinet.js';
import { playScreen } from './screens/play.js';
import { watchScreen } from './screens/watch.js';
import { shown } from './simulation/checks.js';
import { SPEEDS } from './simulation/config.js';
import { mendCode } from './simulation/mend-code.js';
import { PLAYING, WON } from './simulation/rules.js';
import { type Run, repeatRun, restoreRun, startRun } from './simulation/run.js';
import { createSound } from './sound.js';
import { createLeftRun } from './storage/left-run.js';
import { levelToPlay, readStars } from './storage/progress.js';
import { createSettings } from './storage/settings.js';
import { createFrame } from './ui/frame.js';
import { addTools } from './ui/tools.js';
import type { Stage } from './view/stage-types.js';

export interface Game {
  /** Settles when the game can be played, or is destroyed. If it rejects, the game shows the same message. */
  ready: Promise<void>;
  pause(): void;
  resume(): void;
  /** Removes the game and frees all that it held. It may be called before `ready`. */
  destroy(): void;
}

/** A run, and the screen that will show it. */
type Opening = [run: Run, open: (cabinet: Cabinet) => Screen];

/**
 * Puts the game inside an element, with its own styles. Pixi and the rules load on the first call.
 *
 * @example
 * const game = mountGame(document.querySelector('#game'), { mode: 'quest' });
 * game.destroy();
 */
export function mountGame(element: HTMLElement, options: GameOptions = {}): Game {
  if (element?.nodeType !== 1) throw new TypeError(`mountGame needs an element, not ${shown(element)}.`);
  const lifetime = new AbortController();
  const frame = createFrame(element);
  const settings = createSettings(frame.notify);
  const sound = createSound(() => settings.sound.get() === 'off', lifetime.signal);
  const leftRun = options?.keepAs ? createLeftRun(options.keepAs, frame.notify) : undefined;
  let stage: Promise<Stage> | undefined;
  let screen: Screen | undefined;
  let showing = new AbortController();
  addTools(frame, settings);

  async function play(picks: Picks = {}): Promise<Opening> {
    const { mode = options.mode } = picks;
    // A phone is more often in one pair of hands than in two.
    const isAlone = mode === 'duel' && matchMedia('(pointer: coarse)').matches;
    const players = picks.players ?? options.players ?? (isAlone ? 1 : undefined);
    const level = picks.level ?? options.level ?? (mode === 'quest' ? levelToPlay(readStars()) : undefined);
    if (typeof level === 'string') {
      const clear = await restoreRun(mendCode(level), 'level');
      if (clear.rules.status() === WON) return playOrResume(await repeatRun(clear), clear);
    }
    const config = { ...options.config, speed: options.config?.speed ?? SPEEDS[settings.speed.get()] };
    const { seed, layout } = options;
    const start = typeof level === 'string' ? mendCode(level) : level;
    return playOrResume(await startRun({ mode, seed, config, layout, level: start, players }));
  }

  async function race(code: string): Promise<Opening> {
    const ghost = await restoreRun(mendCode(code));
    if (ghost.setup.players === 2) throw new Error('A duel of two players can be watched, but not raced.');
    return playOrResume(await repeatRun(ghost), ghost);
  }

  async function playOrResume(fresh: Run, ghost?: Run): Promise<Opening> {
    const left = screen ? undefined : await leftRun?.restore();
    const fits = left?.rules.status() === PLAYING && left.columns === fresh.columns && left.rows === fresh.rows;
    const run = fits ? left : fresh;
    run.setup.config.title = options.config?.title ?? run.setup.config.title;
    return [run, (cabinet) => playScreen(cabinet, run, ghost)];
  }

  async function watch(code: string): Promise<Opening> {
    const run = await restoreRun(mendCode(code));
    return [run, (cabinet) => watchScreen(cabinet, run)];
  }

  async function begin(): Promise<Opening> {
    checkOptions(options);
    if (options.replay !== undefined) return watch(options.replay);
    return options.ghost === undefined ? play() : race(options.ghost);
  }

  async function show(opening: Promise<Opening>): Promise<void> {
    showing.abort();
    showing = new AbortController();
    const { signal } = showing;
    try {
      const [[run, open], { createStage }] = await Promise.all([opening, loadView()]);
      if (signal.aborted) return;
      frame.describe(run);
      stage ??= createStage(frame.canvas, run, lifetime.signal);
      const parts = { options, frame, sound, settings, leftRun, signal, stage: await stage };
      if (!signal.aborted) screen = open({ ...parts, ...switches });
    } catch (error) {
      if (signal.aborted) return;
      lifetime.abort();
      frame.showFailure((error as Error).message);
      throw error;
    }
  }

  const switches: Pick<Cabinet, 'play' | 'watch' | 'race'> = {
    play: (picks) => show(play(picks)),
    watch: (code) => show(watch(code)),
    race: (code) => show(race(code)),
  };
  const ready = show(begin());
  // The player has been told, so a page that does not wait for `ready` gets no unhandled rejection.
  ready.catch(() => {});

  return {
    ready,
    pause: () => showing.signal.aborted || screen?.pause(),
    resume: () => showing.signal.aborted || screen?.resume(),
    destroy() {
      if (!showing.signal.aborted) screen?.pause();
      showing.abort();
      lifetime.abort();
      frame.root.remove();
    },
  };
}

/** Pixi cannot be imported without a DOM, and is most of the game's weight. */
const loadView = () =>
  import('./view/stage.js').catch((cause) => {
    throw new Error(`The game's graphics (pixi.js) failed to load: ${cause.message}`, { cause });
  });
