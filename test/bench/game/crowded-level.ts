import { levelCode } from '../../../game/editor/level-code.js';
import { MAX_PAR, MAX_QUOTA, SQUARES } from '../../../game/levels/level.js';
import { QUEST } from '../../../game/levels/quest.js';

/**
 * The longest and busiest run that the rules allow: the last level of the quest, with its four rivals, spiders and
 * portals, and the most time that a level can have. The player runs along a lane of its own, and so lasts to the end.
 */
export async function crowdedReplay(createSimulation) {
  const nest = QUEST.at(-1).board.replace(/\s/g, '').replace('@', '.');
  const wall = '#'.repeat(25);
  // A mushroom that the player never meets makes the level one that could be cleared.
  const lane = `@${'.'.repeat(24)}${'.'.repeat(24)}*`;
  const board = `${lane}${wall}${nest.slice(25, 150)}${nest.slice(225)}${wall}`.slice(0, SQUARES);
  const simulation = await createSimulation({ level: levelCode({ name: '', quota: MAX_QUOTA, par: MAX_PAR, board }) });
  while (simulation.snapshot().status === 'playing') for (let step = 0; step < 1000; step++) simulation.step();
  return simulation.replay();
}
