export { createSimulation, verifyReplay } from '../../game/simulation/create-simulation.js';
export type {
  Direction,
  GameConfig,
  Layout,
  Mode,
  Simulation,
  SimulationOptions,
  Snapshot,
} from '../../game/simulation/types.js';
