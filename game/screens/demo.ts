import { createAutopilot } from '../simulation/autopilot.js';
import { PLAYING } from '../simulation/rules.js';
import { startRun } from '../simulation/run.js';
import { createDriver } from './driver.js';

/** The demo skips its opening, so that there is a long centipede to look at. */
const HEAD_START_STEPS = 220;
const LAST_STEP = 1500;
const REST_MILLISECONDS = 1500;

/** Lets the autopilot play on a canvas, one run after another. Gives a function that stops and starts it. */
export async function playDemo(canvas: HTMLCanvasElement, signal: AbortSignal): Promise<(moving: boolean) => void> {
  const [run, { createStage }] = await Promise.all([
    startRun({
      mode: 'arcade',
      config: { speed: 6, mushroomInterval: 5, mushroomsPerSegment: 5, initialMushrooms: 30 },
    }),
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
    run.setup.seed = (run.setup.seed + 1) >>> 0;
    run.seek(0);
    for (let count = 0; count < HEAD_START_STEPS; count++) step();
    rest = undefined;
    driver.jumped();
    if (moving) driver.run();
  }

  function onStep(): void {
    if (run.rules.status() === PLAYING && run.rules.tick() < LAST_STEP) return;
    driver.coast();
    rest ??= setTimeout(begin, REST_MILLISECONDS);
  }

  const driver = createDriver({ stage, run, signal, element: canvas, step, onStep });
  signal.addEventListener('abort', () => clearTimeout(rest));
  begin();

  return (next) => {
    moving = next;
    if (moving) driver.run();
    else driver.stop();
  };
}
