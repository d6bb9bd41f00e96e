import { createHash } from 'node:crypto';
import { verifyReplay } from 'myriapod/simulation';
import { expect, test } from 'vitest';
import { ARENAS } from '../../../game/levels/arenas.js';
import { signsOf } from '../../../game/levels/level.js';
import { QUEST } from '../../../game/levels/quest.js';
import { restoreRun } from '../../../game/simulation/run.js';
import golden from './golden-levels.json';

// These stand for links that people have shared. Never change one: add more for a new version of the rules.
test.each(golden)(
  'the golden replay "$name" ends as it always has, and is written as it was',
  async ({ code, ending }) => {
    const { tick, score, status, level, segments, actors, rivals } = await verifyReplay(code);
    expect({
      ...{ tick, score, status, level },
      head: `${segments[0].x},${segments[0].y}`,
      actors: actors.length,
      rivals: rivals.map((rival) => `${rival.temperament} ${rival.segments.length}`).join('; '),
    }).toEqual(ending);
    expect((await restoreRun(code)).code()).toBe(code);
  },
);

test('the boards, quotas and pars that codes of version 2 depend on are as they were', () => {
  const levels = [...QUEST, ...ARENAS].map((level) => [signsOf(level).join(''), level.quota, level.par]);
  expect(createHash('sha256').update(JSON.stringify(levels)).digest('hex').slice(0, 16)).toMatchInlineSnapshot(
    `"0411b49b616ea041"`,
  );
});
