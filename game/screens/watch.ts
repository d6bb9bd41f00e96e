import { paceOf } from '../simulation/course.js';
import { RUNNING } from '../simulation/rules.js';
import type { Run } from '../simulation/run.js';
import { rankedSpeed } from '../storage/scores.js';
import { element } from '../ui/element.js';
import { action } from '../ui/icons.js';
import { card, choice, pressAction } from '../ui/menus.js';
import { type Cabinet, connect, type Screen } from './cabinet.js';
import { createDriver } from './driver.js';
import { outcomeBanner } from './interlude.js';
import { roundsWon } from './result.js';
import { shareAction } from './share-run.js';
import { boastOf, endingOf, tallyOf, titleOf } from './wording.js';

const PACES = ['0.5×', '1×', '2×', '4×'];
const SKIP_SECONDS = 5;
const LEAD_IN_SECONDS = 0.5;

/** The screen that plays a finished run back, and says at once what there is to beat. */
export function watchScreen(cabinet: Cabinet, run: Run): Screen {
  const { options, frame, stage, sound, signal } = cabinet;
  const { rules, setup } = run;
  const [code, steps, score, ending] = [run.code(), rules.tick(), rules.score(), endingOf(run)];
  const isDuel = setup.mode === 'duel';
  const state = () => frame.root.dataset.gameState;
  const raceAction = () =>
    setup.players !== 2 && action('flag', 'Race this run', options.raceUrl?.(code) ?? (() => cabinet.race(code)));
  const seekBar = element('input', { type: 'range', max: String(steps), oninput: () => seek(seekBar.valueAsNumber) });
  const speed = rankedSpeed(setup);
  const how = setup.level || isDuel ? '' : `, ${speed ? `${speed} speed` : 'custom set-up'}`;
  const figure = element('b', '', isDuel ? tallyOf(run) : String(score));
  const challenge = element(
    'div',
    'mg-challenge',
    element('p', '', isDuel ? 'Result ' : 'Score to beat ', figure),
    raceAction(),
  );
  let pace = 1;
  run.seek(0);

  const driver = createDriver({
    stage,
    run,
    signal,
    element: frame.board,
    step: () => run.seek(rules.tick() + 1),
    onStep(happening, delay) {
      if (happening) sound(happening, delay, setup.mode === 'quest' ? rules.combo() : 0);
      showProgress();
      if (rules.tick() === steps) finish();
      else if (rules.phase() !== RUNNING) frame.showState('playing', outcomeBanner(run).node);
    },
    onSetUp() {
      showProgress();
      if (rules.tick() === steps) finish();
      else play(LEAD_IN_SECONDS / pace);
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
    else frame.showState(state() === 'playing' ? 'playing' : 'paused');
  }

  function watchAgain(): void {
    seek(0);
    play(LEAD_IN_SECONDS);
  }

  function finish(): void {
    const actions = [
      raceAction(),
      action('again', 'Watch again', watchAgain),
      shareAction(cabinet, run, boastOf(run, false)),
      !options.replay && !options.ghost && action('play', 'New game', () => cabinet.play()),
    ];
    const figures = isDuel ? roundsWon(run) : { Score: score };
    driver.coast();
    frame.showState(
      'over',
      card({ title: 'End of the run', detail: `${ending} · ${titleOf(run)}${how}`, figures, actions }),
    );
    frame.announce(`End of the run. ${ending}. Score ${score}.`);
  }

  function changePace(label: string): void {
    pace = Number.parseFloat(label);
    if (state() === 'playing') driver.run(pace);
  }

  /** Right skips forward and left skips back. */
  function turn(direction: number): void {
    if (direction % 2) seek(rules.tick() + (2 - direction) * SKIP_SECONDS * paceOf(run));
  }

  seekBar.setAttribute('aria-label', 'Seek');
  frame.root.dataset.screen = 'watch';
  frame.best.box.hidden = frame.ghost.box.hidden = true;
  frame.footer.replaceChildren(challenge, seekBar, choice('Playback speed', PACES, '1×', changePace));
  showProgress();
  play(LEAD_IN_SECONDS);
  if (steps > 0) frame.announce(`${titleOf(run)}. ${challenge.firstChild!.textContent}.`);
  const confirm = () => (state() === 'over' ? pressAction(frame.menu) : state() === 'paused' ? resume() : pause());
  const isStunned = () => state() === 'over' && driver.hasJustStopped();
  // Nobody steers a replay, so it plays on without the keys.
  connect(cabinet, { pause, resume }, { turn, confirm, again: watchAgain, isStunned, lostKeys() {} });
  return { pause, resume };
}
