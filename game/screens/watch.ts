import { stepsPerSecond } from '../simulation/config.js';
import type { Run } from '../simulation/run.js';
import { rankedSpeed } from '../storage/scores.js';
import { capitalized, element } from '../ui/element.js';
import { action } from '../ui/icons.js';
import { card, choice, pressAction } from '../ui/menus.js';
import { share } from '../ui/share.js';
import { type Cabinet, connect, endingOf, type Screen } from './cabinet.js';
import { createDriver } from './driver.js';

const PACES = ['0.5×', '1×', '2×', '4×'];
const SKIP_SECONDS = 5;
const LEAD_IN_SECONDS = 0.5;

/** The screen that plays a finished run back. */
export function watchScreen(cabinet: Cabinet, run: Run): Screen {
  const { options, frame, stage, sound, signal } = cabinet;
  const { rules } = run;
  const [code, steps, score, ending] = [run.code(), rules.tick(), rules.score(), endingOf(run)];
  const state = () => frame.root.dataset.gameState;
  const race = () => action('flag', 'Race this run', options.raceUrl?.(code) ?? (() => cabinet.race(code)));
  const seekBar = element('input', { type: 'range', max: String(steps), oninput: () => seek(seekBar.valueAsNumber) });
  const speed = rankedSpeed(run.setup);
  const detail = `${ending} · ${capitalized(run.setup.mode)}, ${speed ? `${speed} speed` : 'custom set-up'}`;
  let pace = 1;
  run.seek(0);

  const driver = createDriver({
    stage,
    run,
    signal,
    element: frame.board,
    step: () => run.seek(rules.tick() + 1),
    onStep(happening, delay) {
      if (happening) sound(happening, delay);
      showProgress();
      if (rules.tick() === steps) finish();
    },
  });

  function showProgress(): void {
    frame.showProgress(run);
    seekBar.valueAsNumber = rules.tick();
  }

  function play(wait = 0): void {
    frame.showState('playing');
    driver.run(pace, wait);
    if (steps === 0) finish();
  }

  function pause(): void {
    if (state() !== 'playing') return;
    driver.stop();
    frame.showState('paused');
    frame.announce('Paused');
  }

  function resume(): void {
    if (state() === 'paused' && !stage.lost) play();
  }

  function seek(tick: number): void {
    run.seek(Math.min(steps, Math.max(0, Math.round(tick))));
    driver.jumped();
    showProgress();
    if (rules.tick() === steps) finish();
    else if (state() === 'over') frame.showState('paused');
  }

  function watchAgain(): void {
    seek(0);
    play(LEAD_IN_SECONDS);
  }

  function finish(): void {
    const actions = [
      race(),
      action('again', 'Watch again', watchAgain),
      action('share', 'Share', () => share(frame, score, code, options.replayUrl?.(code))),
      !options.replay && !options.ghost && action('play', 'New game', () => cabinet.play()),
    ];
    driver.coast();
    frame.showState('over', card({ title: 'End of the run', detail, figures: { Score: score }, actions }));
    frame.announce(`End of the run. ${ending}. Score ${score}.`);
  }

  function changePace(label: string): void {
    pace = Number.parseFloat(label);
    if (state() === 'playing') driver.run(pace);
  }

  /** Right skips forward and left skips back. */
  function turn(direction: number): void {
    if (direction % 2) seek(rules.tick() + (2 - direction) * SKIP_SECONDS * stepsPerSecond(run.setup.config, 0));
  }

  seekBar.setAttribute('aria-label', 'Seek');
  frame.root.dataset.screen = 'watch';
  frame.best.box.hidden = frame.ghost.box.hidden = true;
  frame.footer.replaceChildren(seekBar, choice('Playback speed', PACES, '1×', changePace), race());
  showProgress();
  play(LEAD_IN_SECONDS);
  const confirm = () => (state() === 'over' ? pressAction(frame.menu) : state() === 'paused' ? resume() : pause());
  connect(cabinet, { pause, resume }, { turn, confirm, again: watchAgain });
  return { pause, resume };
}
