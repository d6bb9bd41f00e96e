import { art, CREAM, oval, standing, star } from './pen.js';

const spark = (colour: string) => art(14, 14, (pen) => pen.fill(star(4, 6.5, 2.6), colour));

export const SPECKS = {
  gold: spark('#ffe066'),
  violet: art(12, 12, (pen) => pen.line(oval(0, 0, 4), '#e2bfff', 2)),
  ice: spark('#c8f8ff'),
  green: art(12, 12, (pen) => pen.solid(oval(0, 0, 4, 3), '#a6e844')),
  smoke: art(22, 22, (pen) => pen.fill(oval(-3, 2, 7) + oval(4, 3, 6) + oval(1, -3, 7), '#f6dfd0')),
};

export const RING = art(100, 100, (pen) => pen.line(oval(0, 0, 46), CREAM, 3));

export const BLAST = art(160, 160, (pen) => {
  pen.solid(star(11, 76, 46), '#ff7a2e');
  pen.fill(star(9, 56, 34), '#ffd23e');
  pen.fill(star(7, 34, 21), '#fffdf4');
});

export const PLUS_ONE = standing(24, 18, (pen) => pen.limb('M-8 0H-1M-4.5-3.5V3.5M3.5-3 7-5.5V5.5', CREAM, 2.4));

/** The strokes of 2, 3, 4 and 5. */
const DIGITS = [
  'M2-4Q4-8 8-6.5T8 0L2 7H11',
  'M2-7H10L6-1Q11-1 10.5 3.5T2 6',
  'M8 7V-7L1 3H11',
  'M10-7H3.5L3-1Q11-3 10.5 3T2 6',
];

/** "×2" to "×5", for a combo. */
export const MULTIPLIERS = DIGITS.map((digit) =>
  standing(30, 22, (pen) => pen.limb(`M-10-2-4 4M-4-2-10 4${digit}`, '#ffd23e', 2.8)),
);
