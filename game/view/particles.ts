import { SPECKS } from './art/effects.js';
import type { Art } from './art/pen.js';
import { easeOut } from './easing.js';
import { createPool } from './pool.js';
import type { Brush } from './stage-types.js';

/** How one sprite of an effect behaves. */
export interface Flash {
  art: Art;
  seconds: number;
  /** Its scale at the start and at the end. */
  from: number;
  to: number;
  /** How far it flies, in tiles. */
  down: number;
  spin: number;
}

/** How many specks are thrown, about how many tiles far, and how large they are. */
export interface Burst {
  count: number;
  distance: number;
  size: number;
}

/** Where an effect appears, and when, on the scene's clock. */
export interface Origin {
  x: number;
  y: number;
  start: number;
}

type Particle = Flash & Origin & { right: number };

/** Specks start off centre, so that they do not hide what they burst from. */
const RIM = 0.35;
const DICE = 251;

/** Short-lived sprites that fly out, change size and fade. */
export function createParticles() {
  const live = createPool<Particle>(() => ({
    art: SPECKS.smoke,
    x: 0,
    y: 0,
    start: 0,
    seconds: 0,
    from: 0,
    to: 0,
    right: 0,
    down: 0,
    spin: 0,
  }));
  // Drawn beforehand, as each call of Math.random allocates its result.
  const dice = Float64Array.from({ length: DICE }, Math.random);
  let thrown = 0;
  let now = 0;
  const isAlive = ({ start, seconds }: Particle) => now < start + seconds;

  return {
    isBusy: () => live.count > 0,
    clear(): void {
      live.count = 0;
    },

    flash({ art, seconds, from, to, down, spin }: Flash, { x, y, start }: Origin): void {
      const particle = live.take();
      particle.art = art;
      particle.x = x;
      particle.y = y;
      particle.start = start;
      particle.seconds = seconds;
      particle.from = from;
      particle.to = to;
      particle.right = 0;
      particle.down = down;
      particle.spin = spin;
    },

    burst(art: Art, { count, distance, size }: Burst, { x, y, start }: Origin): void {
      for (let index = 0; index < count; index++) {
        thrown = (thrown + 3) % (DICE - 3);
        const angle = ((index + dice[thrown]!) / count) * 2 * Math.PI;
        const far = distance * (0.55 + dice[thrown + 1]! * 0.6);
        const particle = live.take();
        particle.art = art;
        particle.x = x + Math.cos(angle) * RIM;
        particle.y = y + Math.sin(angle) * RIM;
        particle.start = start;
        particle.seconds = 0.35 + far * 0.16;
        particle.from = size * 1.2;
        particle.to = size * 0.4;
        particle.right = Math.cos(angle) * far;
        particle.down = Math.sin(angle) * far;
        particle.spin = dice[thrown + 2]! * 6 - 3;
      }
    },

    draw(brush: Brush, time: number): void {
      now = time;
      live.keepIf(isAlive);
      for (let index = 0; index < live.count; index++) {
        const { art, x, y, start, seconds, right, down, spin, from, to } = live.items[index]!;
        const part = (now - start) / seconds;
        if (part < 0) continue;
        const gone = easeOut(part);
        const size = from + (to - from) * (to > from ? gone : part);
        const alpha = Math.min(1, (1 - part) * (spin || down ? 2.5 : 1));
        // Up and down are the screen's.
        const across = brush.turned ? down : right;
        const along = brush.turned ? -right : down;
        brush.draw(art, x + across * gone, y + along * gone, spin * part, size, size, alpha);
      }
    },
  };
}

export type Particles = ReturnType<typeof createParticles>;
