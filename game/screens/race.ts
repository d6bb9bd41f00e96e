import type { Run } from '../simulation/run.js';
import { hasLevels } from '../simulation/types.js';

export type Race = ReturnType<typeof createRace>;

/** Keeps a recorded run beside one that is being played. In a mode with levels, the two start each level together. */
export function createRace(run: Run, ghost: Run) {
  const [code, steps, score] = [ghost.code(), ghost.rules.tick(), ghost.rules.score()];
  /** By level: the ghost's ticks for each value of that level's clock. */
  const ticks = new Map<number, number[]>();
  for (let tick = 0; hasLevels(run.setup.mode) && tick <= steps; tick++) {
    ghost.seek(tick);
    const level = ticks.get(ghost.rules.levelNumber()) ?? [];
    level[ghost.rules.clock()] = tick;
    ticks.set(ghost.rules.levelNumber(), level);
  }

  function tickBeside(): number {
    if (!hasLevels(run.setup.mode)) return Math.min(run.rules.tick(), steps);
    const level = ticks.get(run.rules.levelNumber());
    return level?.[run.rules.clock()] ?? level?.at(-1) ?? steps;
  }

  const follow = () => ghost.seek(tickBeside());
  follow();
  return { ghost, code, score, follow };
}
