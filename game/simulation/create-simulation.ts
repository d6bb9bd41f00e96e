import { checkChoice } from './checks.js';
import { inspectRun, startRun } from './run.js';
import { takeSnapshot } from './snapshot.js';
import { DIRECTIONS, type Simulation, type SimulationOptions, type Snapshot } from './types.js';

/**
 * Starts a game with no screen and no clock. It rejects a bad mode, seed, config or layout, and names the cause.
 *
 * @example
 * const simulation = await createSimulation({ mode: 'classic', seed: 7 });
 * simulation.turn('up');
 * simulation.step();
 * simulation.snapshot().segments; // [{ x: 12, y: 6, direction: 'up' }]
 */
export async function createSimulation(options: SimulationOptions = {}): Promise<Simulation> {
  const run = await startRun(options);
  return {
    turn: (direction) => run.rules.turn(checkChoice('direction', direction, DIRECTIONS)),
    step: () => run.rules.step(),
    snapshot: () => takeSnapshot(run),
    replay: run.code,
  };
}

/**
 * Plays a replay code again and gives its last snapshot. It rejects a code that is damaged, too long or too new.
 *
 * @example
 * const { score, status } = await verifyReplay(simulation.replay());
 */
export async function verifyReplay(code: string): Promise<Snapshot> {
  return inspectRun(code, takeSnapshot);
}
