import { createAutopilot } from '../simulation/autopilot.js';
import { RUNNING } from '../simulation/rules.js';
import { startRun } from '../simulation/run.js';
import { createDriver } from './driver.js';

/** A level with an open board and plenty of rivals. The demo skips its opening, so that they have all come out. */
const LEVEL = 9;
const HEAD_START_STEPS = 24;
const REST_MILLISECONDS = 1500;

/** Lets the autopilot play on a canvas, one run after another. Gives a function that stops and starts it. */
export async function playDemo(canvas: HTMLCanvasElement, signal: AbortSignal): Promise<(moving: boolean) => void> {
  const [run, { createStage }] = await Promise.all([
    startRun({ mode: 'quest', level: LEVEL, config: { speed: 6 } }),
    import('../view/stage.js'),
  ]);
  const stage = await createStage(canvas, run, signal);
  const pilot = createAutopilot(run);
  let moving = false;
  let rest: ReturnType<typeof setTimeout> | undefined;

  function step(): void {
    run.rules.turn(pilot());
    run.rules.step();
  }

  function begin(): void {
    run.restart((run.setup.seed + 1) >>> 0);
    for (let count = 0; count < HEAD_START_STEPS; count++) step();
    rest = undefined;
    driver.jumped();
    if (moving) driver.run();
  }

  function onStep(): void {
    if (run.rules.phase() === RUNNING) return;
    driver.coast();
    rest ??= setTimeout(begin, REST_MILLISECONDS);
  }

  const driver = createDriver({ stage, run, signal, element: canvas, step, onStep, onSetUp: onStep });
  signal.addEventListener('abort', () => clearTimeout(rest));
  begin();

  return (next) => {
    moving = next;
    if (moving) driver.run();
    else driver.stop();
  };
}
