import type { Art } from './art/pen.js';
import { easeOut } from './easing.js';
import type { Brush } from './stage-types.js';

interface Particle {
  art: Art;
  x: number;
  y: number;
  /** When it appears, on the scene's clock. */
  start: number;
  seconds: number;
  /** How far it flies, in tiles. */
  right?: number;
  down?: number;
  spin?: number;
  /** Its scale at the start and at the end. */
  from: number;
  to: number;
}

/** Short-lived sprites that fly out, change size and fade. */
export function createParticles() {
  const live: Particle[] = [];
  return {
    add: (particle: Particle) => live.push(particle),
    clear: () => live.splice(0),
    isBusy: () => live.length > 0,

    /** Throws `count` specks about `distance` tiles in all directions. */
    burst(art: Art, x: number, y: number, start: number, count: number, distance: number, size = 1): void {
      for (let index = 0; index < count; index++) {
        const angle = ((index + Math.random()) / count) * 2 * Math.PI;
        const far = distance * (0.55 + Math.random() * 0.6);
        const flight = { right: Math.cos(angle) * far, down: Math.sin(angle) * far, spin: Math.random() * 6 - 3 };
        // It starts off centre, so that it does not hide what it bursts from.
        const rim = { x: x + Math.cos(angle) * 0.35, y: y + Math.sin(angle) * 0.35 };
        live.push({ art, ...rim, start, seconds: 0.35 + far * 0.16, ...flight, from: size * 1.2, to: size * 0.4 });
      }
    },

    draw(brush: Brush, now: number): void {
      let kept = 0;
      for (const particle of live) {
        const { art, x, y, start, seconds, right = 0, down = 0, spin = 0, from, to } = particle;
        const part = (now - start) / seconds;
        if (part >= 1) continue;
        live[kept++] = particle;
        if (part < 0) continue;
        const gone = easeOut(part);
        const size = from + (to - from) * (to > from ? gone : part);
        brush.draw(
          art,
          x + right * gone,
          y + down * gone,
          spin * part,
          size,
          size,
          Math.min(1, (1 - part) * (spin || down ? 2.5 : 1)),
        );
      }
      live.length = kept;
    },
  };
}

export type Particles = ReturnType<typeof createParticles>;
