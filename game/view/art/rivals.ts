// Each kind of centipede has an outline and a pattern of its own, so that none is told from another by colour alone.
import type { Temperament } from '../../levels/level.js';
import { createSkin, type Skin } from './centipede.js';
import { CREAM, INK, oval } from './pen.js';

const MARCHER = createSkin({
  coats: [['#c3ccdf', '#8792b0', '#f2f6ff']],
  limbs: '#e4e9f5',
  outline: 'M-9-11H9L10.5-9V9L9 11H-9L-10.5 9V-9z',
  pattern: (pen) => pen.mirror('y', () => pen.fill(oval(-5.5, 7, 1.4), INK)),
  headgear: (pen) => pen.solid('M-13-11Q-5-16-2-13V13Q-5 16-13 11z', '#8792b0', () => pen.line('M-14 0H0', CREAM, 3)),
});

const GRAZER = createSkin({
  coats: [['#ffb8dc', '#f286bd', '#ffb8dc']],
  limbs: '#fff0f7',
  outline: oval(0, 0, 11, 12.5),
  pattern: (pen) => pen.fill(oval(-5, -5, 2.8) + oval(-5, 5, 2.8) + oval(3, 0, 2.4), '#7a2456'),
  headgear: (pen) => pen.mirror('y', () => pen.solid(oval(-8, 13, 4.5, 5.5), '#f286bd')),
});

const HUNTER = createSkin({
  coats: [['#8d5cf6', '#5a2fc2', '#cbb2ff']],
  limbs: CREAM,
  outline: 'M10 0 6 9-9 17-5 8-11 0-5-8-9-17 6-9z',
  pattern: (pen) => pen.line('M-2-6-7 0-2 6', CREAM, 2),
  headgear: (pen) =>
    pen.mirror('y', () => {
      pen.solid('M-3 12-18 19-10 7z', CREAM);
      pen.line('M-5 11 1 1', INK, 3.4);
    }),
});

const CHAMPION = createSkin({
  coats: [['#ffb62e', '#e07f14', '#ffb62e']],
  limbs: '#fff',
  pattern: (pen) => pen.fill('M-10 0-5-7 0 0-5 7z', '#34355a'),
  headgear: (pen) => pen.solid('M-5-8-18-11-13-4-20 0-13 4-18 11-5 8z', '#fff27a'),
});

export const RIVAL_SKINS: Record<Temperament, Skin> = {
  marcher: MARCHER,
  grazer: GRAZER,
  hunter: HUNTER,
  champion: CHAMPION,
};

export const SECOND_PLAYER = createSkin({
  coats: [['#58c4ff', '#2b8be0', '#58c4ff']],
  limbs: '#e6f6ff',
  pattern: (pen) => pen.line('M-3-12Q-9 0-3 12', '#fff', 3.6),
  headgear: (pen) => pen.mirror('y', () => pen.solid('M-10 0-17 10-5 10z', '#fff')),
});
