import type { Run } from '../simulation/run.js';
import { ACTOR_LOOKS, type ActorLook } from './art/actors.js';
import { LIVING } from './art/centipede.js';
import { SPECKS } from './art/effects.js';
import { clamp, easeOut, spring } from './easing.js';
import type { Particles } from './particles.js';
import type { Brush } from './stage-types.js';

const SPROUT_SECONDS = 0.4;
const MOVE_SECONDS = 0.22;
/** A severed segment shudders this long before it is a bomb. Those behind it follow, within CHAIN_SECONDS. */
const FUSE_SECONDS = 0.16;
const CHAIN_SECONDS = 0.45;
/** An actor fades in and out for this many steps before it goes. */
const WARNING_STEPS = 16;

interface Figure {
  look: ActorLook;
  square: number;
  x: number;
  y: number;
  fromX: number;
  fromY: number;
  bornAt: number;
  movedAt: number;
  seenAt: number;
  /** The angle of the segment that it is being made from. */
  husk?: number;
}

/** Follows the actors from step to step, and draws them sprouting, moving and going. */
export function createActorsView({ rules, kinds, columns, rows }: Run, particles: Particles) {
  const figures = new Map<number, Figure>();
  let eaten: Figure | undefined;

  /** `severed` gives the angle of each segment that this step cut off, by its square. */
  function follow(now: number, severed?: Map<number, number>): void {
    const firstId = Math.min(...Array.from(severed?.keys() ?? [], rules.idAt));
    for (let square = 0; square < columns * rows; square++) {
      if (rules.contentAt(square) <= 0) continue;
      const id = rules.idAt(square);
      const figure = figures.get(id) ?? enter(id, square, now);
      figure.seenAt = rules.tick();
      if (severed?.has(square)) {
        figure.husk = severed.get(square);
        figure.bornAt += FUSE_SECONDS + (id - firstId) * Math.min(0.05, CHAIN_SECONDS / severed.size);
        particles.burst(SPECKS.smoke, figure.x, figure.y, figure.bornAt, 3, 0.4, 0.55);
      }
      if (figure.square !== square) {
        Object.assign(figure, { square, fromX: figure.x, fromY: figure.y, movedAt: now }, place(square));
      }
    }
    eaten = undefined;
    for (const [id, figure] of figures) {
      if (figure.seenAt === rules.tick()) continue;
      figures.delete(id);
      if (figure.square === rules.segmentSquare(0)) eaten = figure;
      else particles.burst(SPECKS[figure.look.burst], figure.x, figure.y, now, 4, 0.6, 0.7);
    }
  }

  const place = (square: number) => ({ x: square % columns, y: Math.floor(square / columns) });

  function enter(id: number, square: number, now: number): Figure {
    const look = ACTOR_LOOKS[kinds[rules.contentAt(square) - 1]!.name]!;
    const figure = { look, square, ...place(square), fromX: 0, fromY: 0, bornAt: now, movedAt: -1, seenAt: 0 };
    figures.set(id, figure);
    return figure;
  }

  function drawFigure(brush: Brush, figure: Figure, now: number, calm: boolean): void {
    const { look, x, y, square, husk } = figure;
    const age = now - figure.bornAt;
    if (age < 0 && husk !== undefined) {
      const shudder = calm ? 0 : Math.sin(now * 70 + square) * 0.2;
      brush.draw(LIVING.plates[square & 1]![0]!, x, y, husk + shudder, 1.15 + clamp(1 + age * 6) * 0.25, 1);
      return;
    }
    const stepsLeft = rules.endAt(square) - rules.tick();
    const leaving = stepsLeft > 0 && stepsLeft < WARNING_STEPS;
    const grown = age / SPROUT_SECONDS;
    if (calm) {
      brush.draw(look.frames[0]!, x, y, 0, 1, 1, leaving ? 0.65 : clamp(grown * 2));
      return;
    }
    const breath = Math.sin(now * 3.2 + square) * 0.035;
    const wide = (husk === undefined ? spring(grown * 1.15 - 0.15) : spring(grown + 0.2)) - breath;
    const tall = (husk === undefined ? spring(grown) : wide + breath) + breath;
    const lag = 1 - easeOut((now - figure.movedAt) / MOVE_SECONDS);
    const frame = look.frames[Math.floor(now * 8 + square) % look.frames.length]!;
    // It grows from its foot, not from its middle.
    const top = y + (figure.fromY - y) * lag + (1 - tall) * 0.4;
    brush.draw(frame, x + (figure.fromX - x) * lag, top, 0, wide, tall, leaving ? 0.7 + Math.sin(now * 14) * 0.25 : 1);
  }

  return {
    follow,
    /** Forgets the past, as after a jump in time. */
    reset(bornAt: number): void {
      figures.clear();
      follow(bornAt);
    },
    /** What the head landed on in the latest step. */
    eaten: () => eaten?.look,
    draw(brush: Brush, now: number, progress: number, calm: boolean): void {
      for (const figure of figures.values()) drawFigure(brush, figure, now, calm);
      if (eaten && progress < 0.75) brush.draw(eaten.look.frames[0]!, eaten.x, eaten.y, 0, clamp(1.5 - progress * 2));
    },
  };
}
