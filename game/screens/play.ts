import { SPEED_NAMES, SPEEDS } from '../simulation/config.js';
import { MAX_STEPS } from '../simulation/replay-code.js';
import { PLAYING, WON } from '../simulation/rules.js';
import type { Run } from '../simulation/run.js';
import { takeSnapshot } from '../simulation/snapshot.js';
import { MODES } from '../simulation/types.js';
import { element, setText } from '../ui/element.js';
import { action } from '../ui/icons.js';
import { card, choice, legend, moveFocus, pressAction, startHint } from '../ui/menus.js';
import { share } from '../ui/share.js';
import { trackBest } from './best-score.js';
import { type Cabinet, connect, endingOf, type Screen } from './cabinet.js';
import { createDriver } from './driver.js';

/** A moment to find the centipede again after a menu has covered it. */
const RESUME_SECONDS = 0.35;

/** The screen on which a run is played. One that has already begun opens paused. */
export function playScreen(cabinet: Cabinet, run: Run, ghost?: Run): Screen {
  const { options, frame, stage, sound, settings, leftRun, signal } = cabinet;
  const { rules } = run;
  const rival = ghost && { code: ghost.code(), steps: ghost.rules.tick(), score: ghost.rules.score() };
  const best = trackBest(cabinet, run);
  const state = () => frame.root.dataset.gameState;
  const followGhost = () => ghost?.seek(Math.min(rules.tick(), rival!.steps));
  followGhost();

  const driver = createDriver({
    stage,
    run,
    ghost,
    signal,
    element: frame.board,
    onOutOfView: pause,
    step() {
      rules.step();
      followGhost();
    },
    onStep(happening, delay) {
      frame.showProgress(run);
      if (happening || (ghost && ghost.rules.met() > 0)) showScores();
      if (happening) sound(happening, delay);
      if (happening === 'eat' || happening === 'grow') frame.announce(`Score ${rules.score()}`);
      if (happening === 'sever') frame.announce('Tail lost');
      if (rules.status() !== PLAYING || rules.tick() === MAX_STEPS) finish();
    },
  });

  function showScores(): void {
    frame.showProgress(run);
    best.show();
    if (ghost) setText(frame.ghost.value, ghost.rules.score());
  }

  function again(): void {
    leftRun?.forget();
    if (rival) cabinet.race(rival.code);
    else cabinet.play(run.setup.mode);
  }

  function getReady(): void {
    const modes = !rival && !options.mode && choice('Mode', MODES, run.setup.mode, cabinet.play);
    const speeds =
      !rival &&
      options.config?.speed === undefined &&
      choice('Speed', SPEED_NAMES, settings.speed.get(), (speed) => {
        settings.speed.set(speed);
        run.setup.config.speed = SPEEDS[speed];
        best.load();
      });
    const hint = startHint(rival && `Race the ghost, which scored ${rival.score}`);
    frame.showState('ready', hint, element('div', 'mg-choices', modes, speeds));
    frame.announce('Ready. Give a direction to start.');
    driver.idle();
  }

  function go(wait: number): void {
    if (stage.lost) return;
    frame.showState('playing');
    frame.focus();
    frame.announce('Playing');
    driver.run(1, wait);
  }

  function showPause(): void {
    const actions = [action('play', 'Resume', resume), action('again', 'Restart', again), ...replayActions()];
    frame.showState(
      'paused',
      card({ title: 'Paused', figures: { Score: rules.score(), Best: best.value() }, actions }),
    );
    frame.announce(`Paused. Score ${rules.score()}.`);
  }

  function pause(): void {
    if (state() !== 'playing') return;
    driver.stop();
    leftRun?.keep(run);
    showPause();
  }

  function resume(): void {
    if (state() === 'paused') go(RESUME_SECONDS);
  }

  function replayActions(): HTMLElement[] {
    const code = run.code();
    const link = options.replayUrl?.(code);
    return [
      action('play', 'Watch', link ?? (() => cabinet.watch(code))),
      action('share', 'Share', () => share(frame, rules.score(), code, link)),
    ];
  }

  function finish(): void {
    const code = run.code();
    const score = rules.score();
    const won = rules.status() === WON;
    // Before the score is stored: if both fail, the notice that stays is the one about the score.
    leftRun?.forget();
    const record = best.finish(code);
    const race =
      rival && (score > rival.score ? 'You beat the ghost!' : score < rival.score ? 'The ghost wins' : 'A tie');
    const title = won ? 'You win!' : (race ?? (record ? 'New best!' : 'Game over'));
    const leaveRace = !!rival && !options.ghost && !options.replay && action('flag', 'New game', () => cabinet.play());
    const actions = [action('again', 'Play again', again), ...replayActions(), leaveRace];
    const figures = { Score: score, Best: best.value(), Ghost: rival?.score };
    driver.coast();
    frame.showState('over', card({ title, detail: endingOf(run), figures, actions }));
    frame.announce(`${won ? 'You win!' : 'Game over.'} ${endingOf(run)}. Score ${score}, best ${best.value()}.`);
    options.onGameOver?.({ ...takeSnapshot(run), replay: code });
  }

  function turn(direction: number): void {
    if (state() === 'over') {
      moveFocus(frame.menu, direction);
      return;
    }
    if (stage.lost) return;
    if (state() !== 'playing') go(state() === 'ready' ? 0 : RESUME_SECONDS);
    rules.turn(direction);
    sound('turn');
  }

  frame.root.dataset.screen = 'play';
  frame.best.box.hidden = false;
  frame.ghost.box.hidden = !ghost;
  frame.footer.replaceChildren(legend(run));
  showScores();
  if (rules.tick() > 0) showPause();
  else getReady();
  best.load().then(() => !signal.aborted && state() === 'paused' && showPause());
  connect(
    cabinet,
    { pause, resume },
    { turn, again, confirm: () => (state() === 'playing' ? pause() : pressAction(frame.menu)) },
  );
  return { pause, resume };
}
