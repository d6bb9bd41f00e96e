import { BLAST, MULTIPLIERS, PLUS_ONE, RING, SPECKS } from './art/effects.js';
import type { Art } from './art/pen.js';
import type { Burst, Flash, Origin, Particles } from './particles.js';

/** What a step did, for the eye and the ear. Of several in one step, the last in this list is heard. */
export const HAPPENINGS = ['eat', 'grow', 'gift', 'sever', 'bite', 'knockout', 'win', 'lose'] as const;
export type Happening = (typeof HAPPENINGS)[number];

interface Celebration {
  flashes: Flash[];
  /** A burst with no art takes the specks of what the head met. */
  bursts: (Burst & { art: Art | undefined })[];
  /** How far the board shakes, in tiles. */
  quake: number;
  /** Whether the centipede swallows. */
  isMeal: boolean;
}

const ring = (to: number, seconds: number): Flash => ({ art: RING, seconds, from: 0.15, to, down: 0, spin: 0 });
const burst = (count: number, distance: number, size = 1, art?: Art) => ({ count, distance, size, art });
const blast = (to: number): Flash => ({ art: BLAST, seconds: 0.55, from: 0.25, to, down: 0, spin: 0.5 });

/** What floats up from a meal, by the combo. */
export const COMBO_FLASHES = [PLUS_ONE, PLUS_ONE, ...MULTIPLIERS].map(
  (art, combo): Flash => ({ art, seconds: 0.7, from: 0.6, to: 1.1 + combo * 0.1, down: -1.2, spin: 0 }),
);

const MEAL: Celebration = { flashes: [ring(0.6, 0.3)], bursts: [burst(9, 1.3)], quake: 0, isMeal: true };

export const CELEBRATIONS: Record<Happening, Celebration> = {
  eat: MEAL,
  grow: MEAL,
  gift: { flashes: [ring(6, 0.8)], bursts: [burst(9, 1.3)], quake: 0, isMeal: false },
  bite: { flashes: [ring(1.4, 0.35)], bursts: [burst(14, 2, 1.2, SPECKS.gold)], quake: 0.13, isMeal: true },
  sever: { flashes: [ring(1.2, 0.35)], bursts: [burst(12, 1.8)], quake: 0.12, isMeal: false },
  knockout: { flashes: [blast(0.7)], bursts: [burst(10, 2, 1.4, SPECKS.smoke)], quake: 0.18, isMeal: false },
  lose: {
    flashes: [ring(4, 0.6), blast(1.15)],
    bursts: [burst(16, 2.6, 1.7, SPECKS.smoke), burst(22, 5, 1.3, SPECKS.gold), burst(9, 4, 1, SPECKS.green)],
    quake: 0.35,
    isMeal: false,
  },
  win: {
    flashes: [ring(12, 1)],
    bursts: Object.values(SPECKS)
      .filter((art) => art !== SPECKS.smoke)
      .map((art, index) => burst(40, 6 + index * 3, 1.5, art)),
    quake: 0,
    isMeal: false,
  },
};

export function celebrate(particles: Particles, { flashes, bursts }: Celebration, origin: Origin, speck: Art): void {
  for (let index = 0; index < bursts.length; index++)
    particles.burst(bursts[index]!.art ?? speck, bursts[index]!, origin);
  for (let index = 0; index < flashes.length; index++) particles.flash(flashes[index]!, origin);
}
