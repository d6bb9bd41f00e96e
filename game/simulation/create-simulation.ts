import { checkChoice, checkWhole } from './checks.js';
import { inspectRun, startRun } from './run.js';
import { takeSnapshot } from './snapshot.js';
import { DIRECTIONS, type LevelState, type Simulation, type SimulationOptions, type Snapshot } from './types.js';

/**
 * Starts a game with no screen and no clock. It rejects a bad mode, seed, config, layout or level, and names the cause.
 *
 * @example
 * const simulation = await createSimulation({ mode: 'classic', seed: 7 });
 * simulation.turn('up');
 * simulation.step();
 * simulation.snapshot().segments; // [{ x: 12, y: 6, direction: 'up' }]
 */
export function createSimulation(
  options: SimulationOptions & { mode: 'quest' | 'duel' },
): Promise<Simulation<Snapshot & LevelState>>;
export function createSimulation(options?: SimulationOptions): Promise<Simulation>;
export async function createSimulation(options: SimulationOptions = {}): Promise<Simulation> {
  const run = await startRun(options);
  const { players } = run.setup;
  const placeOf = (player: number) => (players ? checkWhole('The player', player, 1, players) - 1 : 0);
  return {
    turn: (direction, player = 1) => run.rules.turn(checkChoice('direction', direction, DIRECTIONS), placeOf(player)),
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
