import { stepsPerSecond } from '../simulation/config.js';
import { PLAYING } from '../simulation/rules.js';
import type { Run } from '../simulation/run.js';
import type { Happening } from '../view/celebrations.js';
import { createScene } from '../view/scene.js';
import type { Stage } from '../view/stage-types.js';
import { stepsInFrame } from './pace.js';

/** The part of a step after which the gliding head touches what is in its square. */
const CONTACT = 0.45;
const LONGEST_EFFECT_FRAME = 0.1;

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
  onOutOfView?(): void;
}

/** The fixed-step loop. It asks for animation frames only while something moves. */
export function createDriver({ stage, element, run, ghost, signal, step, onStep, onOutOfView }: DriverOptions) {
  const scene = createScene(run, ghost);
  let gear: 'idle' | 'run' | 'coast' | 'stop' = 'stop';
  let progress = 1;
  let factor = 1;
  let wait = 0;
  let request = 0;
  let previous: number | undefined;
  let inView = true;

  function advance(seconds: number): void {
    const rate = stepsPerSecond(run.setup.config, run.rules.score());
    scene.advance(Math.min(seconds, LONGEST_EFFECT_FRAME));
    wait -= seconds;
    if (wait > 0) return;
    progress += stepsInFrame(seconds, rate) * factor;
    while (gear === 'run' && progress > 1) {
      const delay = CONTACT / rate / factor;
      progress--;
      step();
      if (run.rules.status() !== PLAYING) gear = 'coast';
      onStep(scene.stepped(delay), delay);
    }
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
    coast: () => shift('coast'),
    stop: () => shift('stop'),
    /** Shows the run after its tick was changed from outside. */
    jumped(): void {
      progress = 1;
      scene.reset(false);
      stage.draw();
    },
  };
}
