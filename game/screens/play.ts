import { levelOf } from '../simulation/course.js';
import { MAX_STEPS } from '../simulation/replay-code.js';
import { CLEARED, PLAYING, RUNNING, WON } from '../simulation/rules.js';
import type { Run } from '../simulation/run.js';
import { takeSnapshot } from '../simulation/snapshot.js';
import { hasLevels } from '../simulation/types.js';
import { storeStars } from '../storage/progress.js';
import { storageTrouble } from '../storage/trouble.js';
import { setText } from '../ui/element.js';
import { legend } from '../ui/legend.js';
import { moveFocus, pressAction, startHint } from '../ui/menus.js';
import type { Happening } from '../view/celebrations.js';
import { trackBest } from './best-score.js';
import { type Cabinet, connect, type Screen } from './cabinet.js';
import { createDriver } from './driver.js';
import { type Banner, outcomeBanner, roundBanner } from './interlude.js';
import { lobby } from './lobby.js';
import { createRace } from './race.js';
import { pauseCard, showResult } from './result.js';

/** A moment to find the centipede again after a menu has covered it. */
const RESUME_SECONDS = 0.35;
/** Both sides of a duel get this long to take their keys. */
const COUNTDOWN_SECONDS = 1.3;
/** After a lost life the level starts again by itself, or at the first turn. */
const NEXT_LIFE_SECONDS = 2;

/** The screen on which a run is played. One that has already begun opens paused. */
export function playScreen(cabinet: Cabinet, run: Run, ghost?: Run): Screen {
  const { options, frame, stage, sound, leftRun, signal } = cabinet;
  const { rules, setup } = run;
  const race = ghost && createRace(run, ghost);
  const best = trackBest(cabinet, run);
  const match = { cabinet, run, best, race };
  const state = () => frame.root.dataset.gameState;
  /** Whether the board has been set up, and nothing on it has moved. */
  let isFresh = rules.tick() === 0 || (hasLevels(setup.mode) && rules.clock() === 0);
  /** By side: the last direction given during a countdown. Queued, they would all be played. */
  const openings = new Map<number, number>();

  const driver = createDriver({
    stage,
    run,
    ghost,
    signal,
    element: frame.board,
    onOutOfView: pause,
    step,
    onStep,
    onSetUp,
  });

  function step(): void {
    if (isFresh) {
      for (const [side, direction] of openings) rules.turn(direction, side);
      openings.clear();
      frame.menu.replaceChildren();
    }
    isFresh = false;
    rules.step();
    race?.follow();
  }

  function onStep(happening: Happening | undefined, delay: number): void {
    if (happening || race || rules.phase() !== RUNNING) showScores();
    else frame.showProgress(run);
    if (happening) sound(happening, delay, setup.mode === 'quest' ? rules.combo() : 0);
    if (happening === 'eat' || happening === 'grow' || happening === 'bite') announceMeal();
    if (happening === 'sever') frame.announce('Tail lost');
    if (rules.phase() === CLEARED) keepStars();
    if (rules.status() !== PLAYING || rules.tick() === MAX_STEPS) finish();
    else if (rules.phase() !== RUNNING) showBanner(outcomeBanner(run));
  }

  /** The next level, life or round is on the board. */
  function onSetUp(): void {
    isFresh = true;
    leftRun?.keep(run);
    frame.footer.replaceChildren(legend(run));
    showScores();
    if (setup.mode === 'duel') go();
    else if (rules.clock() === 0) getReady();
    else {
      frame.showState('playing');
      driver.run(1, NEXT_LIFE_SECONDS);
    }
  }

  function announceMeal(): void {
    if (setup.mode !== 'duel') frame.announce(`Score ${rules.score()}`);
  }

  function showScores(): void {
    frame.showProgress(run);
    best.show();
    if (ghost) setText(frame.ghost.value, ghost.rules.score());
  }

  function showBanner({ node, words }: Banner): void {
    frame.showState('playing', node);
    frame.announce(words);
  }

  function keepStars(): void {
    try {
      if (typeof setup.level === 'number') storeStars(rules.levelNumber(), rules.stars());
    } catch (error) {
      frame.notify(storageTrouble(error, 'your progress is not kept'));
    }
  }

  function again(): void {
    leftRun?.forget();
    if (race) cabinet.race(race.code);
    else if (typeof setup.level !== 'number') cabinet.play({ mode: setup.mode, players: setup.players });
    else cabinet.play({ mode: 'quest', level: rules.status() === WON ? 1 : rules.levelNumber() });
  }

  function getReady(): void {
    const name = setup.mode === 'quest' ? `Level ${rules.levelNumber()}: ${levelOf(run)!.name}. ` : '';
    frame.showState('ready', ...(rules.tick() === 0 ? lobby(cabinet, run, race, best.load) : [startHint()]));
    frame.announce(`${name}Ready. Give a direction to start.`);
    driver.idle();
  }

  function go(): void {
    if (stage.lost) return;
    const wait = state() === 'paused' ? RESUME_SECONDS : 0;
    const countsDown = isFresh && setup.mode === 'duel';
    if (countsDown) showBanner(roundBanner(run));
    else {
      frame.showState('playing');
      frame.announce('Playing');
    }
    frame.focus();
    driver.run(1, countsDown ? COUNTDOWN_SECONDS : wait);
  }

  function showPause(): void {
    frame.showState('paused', pauseCard(match, resume, again));
    frame.announce(`Paused. Score ${rules.score()}.`);
  }

  function pause(): void {
    const isBetweenLevels = state() === 'ready' && rules.tick() > 0;
    if (state() !== 'playing' && !isBetweenLevels) return;
    driver.stop();
    leftRun?.keep(run);
    showPause();
  }

  function resume(): void {
    if (state() !== 'paused') return;
    if (isFresh && setup.mode === 'quest' && rules.tick() > 0) getReady();
    else go();
  }

  function finish(): void {
    const code = run.code();
    // Before the score is stored: if both fail, the notice that stays is the one about the score.
    leftRun?.forget();
    const isRecord = best.finish(code);
    driver.coast();
    showResult(match, isRecord, again);
    options.onGameOver?.({ ...takeSnapshot(run), replay: code });
  }

  function turn(onScreen: number, side: number): void {
    if (state() === 'over') {
      moveFocus(frame.menu, onScreen);
      return;
    }
    if (stage.lost) return;
    if (state() !== 'playing' || (isFresh && setup.mode === 'quest')) go();
    const direction = stage.turned ? (onScreen + 3) % 4 : onScreen;
    const place = setup.players === 2 ? side : 0;
    if (isFresh && setup.mode === 'duel') openings.set(place, direction);
    else rules.turn(direction, place);
    sound('turn');
  }

  frame.root.dataset.screen = 'play';
  frame.best.box.hidden = setup.mode === 'duel';
  frame.ghost.box.hidden = !ghost;
  frame.footer.replaceChildren(legend(run));
  showScores();
  if (rules.tick() > 0) showPause();
  else getReady();
  best.load().then(() => !signal.aborted && state() === 'paused' && showPause());
  const confirm = () => (state() === 'playing' || state() === 'ready' ? pause() : pressAction(frame.menu));
  const isStunned = () => state() === 'over' && driver.hasJustStopped();
  const lostKeys = () => state() === 'playing' && pause();
  connect(cabinet, { pause, resume }, { turn, again, confirm, isStunned, lostKeys });
  return { pause, resume };
}
