import { paceOf } from '../simulation/course.js';
import { PLAYING, RUNNING } from '../simulation/rules.js';
import type { Run } from '../simulation/run.js';
import type { Happening } from '../view/celebrations.js';
import { createScene } from '../view/scene.js';
import type { Stage } from '../view/stage-types.js';
import { stepsInFrame } from './pace.js';

/** The part of a step after which the gliding head touches what is in its square. */
const CONTACT = 0.45;
const LONGEST_EFFECT_FRAME = 0.1;
/** How long the end of a level, a life or a round stays on the board. */
const INTERLUDE_SECONDS = 1.8;
/** How long the end of a run takes to play out, with its result fading in. */
const ENDING_SECONDS = 1;

interface DriverOptions {
  stage: Stage;
  /** Nothing is drawn while this element is out of view. */
  element: Element;
  run: Run;
  ghost?: Run;
  signal: AbortSignal;
  /** Plays one step of the run. */
  step(): void;
  /** What happened in the step shows in `delay` seconds. */
  onStep(happening: Happening | undefined, delay: number): void;
  /** In place of `onStep`, for a step that has set the board up anew. */
  onSetUp(): void;
  onOutOfView?(): void;
}

/** The fixed-step loop. It asks for animation frames only while something moves. */
export function createDriver(options: DriverOptions) {
  const { stage, element, run, ghost, signal, step, onStep, onSetUp, onOutOfView } = options;
  const scene = createScene(run, ghost);
  let gear: 'idle' | 'run' | 'coast' | 'stop' = 'stop';
  let progress = 1;
  let factor = 1;
  /** Seconds for which nothing moves, and for which the latest step may finish but no other begins. */
  let wait = 0;
  let interlude = 0;
  /** When it began to coast, and the seconds that frames have shown since. */
  const coasting = { since: 0, shown: 0 };
  let request = 0;
  let previous: number | undefined;
  let inView = true;

  function playStep(delay: number): void {
    const setsUp = run.rules.phase() !== RUNNING;
    step();
    if (setsUp) {
      progress = 1;
      scene.reset(true);
      onSetUp();
      return;
    }
    progress--;
    if (run.rules.status() !== PLAYING) gear = 'coast';
    else if (run.rules.phase() !== RUNNING) interlude = INTERLUDE_SECONDS;
    onStep(scene.stepped(delay), delay);
  }

  function advance(seconds: number): void {
    const rate = paceOf(run);
    scene.advance(Math.min(seconds, LONGEST_EFFECT_FRAME));
    coasting.shown += seconds;
    wait -= seconds;
    if (wait > 0) return;
    interlude -= seconds * factor;
    progress += stepsInFrame(seconds, rate) * factor;
    while (gear === 'run' && progress > 1 && interlude <= 0) playStep(CONTACT / rate / factor);
    progress = Math.min(progress, 1);
  }

  function frame(time: number): void {
    advance((time - (previous ?? time)) / 1000);
    previous = time;
    stage.draw();
    const atRest = gear === 'idle' ? scene.isCalm() : gear === 'coast' && progress === 1 && !scene.isBusy();
    request = atRest || gear === 'stop' || signal.aborted ? 0 : requestAnimationFrame(frame);
  }

  function shift(next: typeof gear): void {
    gear = next;
    if (gear === 'stop' || !inView || signal.aborted) {
      cancelAnimationFrame(request);
      request = 0;
    } else if (!request) {
      previous = undefined;
      request = requestAnimationFrame(frame);
    }
  }

  const observer = new IntersectionObserver((entries) => {
    if (inView === entries.at(-1)!.isIntersecting) return;
    inView = !inView;
    shift(gear);
    if (!inView) onOutOfView?.();
  });
  observer.observe(element);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    shift('stop');
  });
  scene.reset(false);
  stage.show((brush) => scene.draw(brush, progress));

  return {
    /** Lets the actors sprout and the centipede fidget, with no steps. */
    idle(): void {
      scene.reset(true);
      shift('idle');
    },
    /** Plays steps at `speed` times the game's own pace, after `pause` seconds. */
    run(speed = 1, pause = 0): void {
      [factor, wait] = [speed, pause];
      shift('run');
    },
    /** Plays no more steps, and lets what is moving come to rest. */
    coast(): void {
      coasting.since = performance.now();
      coasting.shown = 0;
      shift('coast');
    },
    /** Whether the ending is still playing out. Frames stop early when nothing moves, so the clock counts too. */
    hasJustStopped: () => Math.max(coasting.shown, (performance.now() - coasting.since) / 1000) < ENDING_SECONDS,
    stop: () => shift('stop'),
    /** Shows the run after its tick was changed from outside. */
    jumped(): void {
      progress = 1;
      interlude = 0;
      scene.reset(false);
      stage.draw();
    },
  };
}
