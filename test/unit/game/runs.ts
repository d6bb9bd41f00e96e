import { createAutopilot } from '../../../game/simulation/autopilot.js';
import { startRun } from '../../../game/simulation/run.js';

/** A run of the autopilot, which misses every `lapse`th step and so makes mistakes. */
export async function autopilotRun(options, steps, lapse = 0) {
  const run = await startRun(options);
  const pilot = createAutopilot(run);
  for (let step = 1; step <= steps && run.rules.status() === 0; step++) {
    if (!lapse || step % lapse) run.rules.turn(pilot());
    run.rules.step();
  }
  return run;
}
