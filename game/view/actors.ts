import type { Run } from '../simulation/run.js';
import { ACTOR_LOOKS, type ActorLook } from './art/actors.js';
import { SPECKS } from './art/effects.js';
import type { Art } from './art/pen.js';
import type { Character } from './character.js';
import { clamp, easeOut, LONG_AGO, spring } from './easing.js';
import type { Burst, Origin, Particles } from './particles.js';
import { createPool } from './pool.js';
import type { Brush } from './stage-types.js';
import { angleOf } from './trail.js';

const SPROUT_SECONDS = 0.4;
const MOVE_SECONDS = 0.22;
/** A severed segment shudders this long before it is a bomb. Those behind it follow, within CHAIN_SECONDS. */
const FUSE_SECONDS = 0.16;
const CHAIN_SECONDS = 0.45;
/** An actor fades in and out for this many steps before it goes. */
const WARNING_STEPS = 16;
const SMOKE: Burst = { count: 3, distance: 0.4, size: 0.55 };
const CRUMBS: Burst = { count: 4, distance: 0.6, size: 0.7 };

/** Its `start` is when it sprouts. */
interface Figure extends Origin {
  id: number;
  look: ActorLook;
  square: number;
  fromX: number;
  fromY: number;
  movedAt: number;
  seenAt: number;
  /** The plate of the segment that it is being made from, and that segment's direction. */
  husk: Art | undefined;
  huskDirection: number;
}

/** Follows the actors from step to step, and draws them sprouting, moving and going. `clock.now` is in seconds. */
export function createActorsView(run: Run, particles: Particles, clock: { now: number }) {
  const { rules, kinds, columns, rows } = run;
  const looks = kinds.map(({ name }) => ACTOR_LOOKS[name]!);
  const isScenery = kinds.map(({ modes }) => modes === 0);
  const figures = createPool<Figure>(() => ({
    id: 0,
    look: looks[0]!,
    square: 0,
    x: 0,
    y: 0,
    fromX: 0,
    fromY: 0,
    start: 0,
    movedAt: 0,
    seenAt: 0,
    husk: undefined,
    huskDirection: 0,
  }));
  const lastSeenOn = new Array<Figure | undefined>(columns * rows).fill(undefined);
  /** It has left the pool, and is not used again before the next step. */
  let eaten: Figure | undefined;
  /** Ids only rise, so one above all that the last step showed is new. */
  let newestId = 0;

  function follow(): void {
    for (let square = 0; square < columns * rows; square++) {
      const content = rules.contentAt(square);
      if (content <= 0 || isScenery[content - 1]) continue;
      const id = rules.idAt(square);
      const figure = lastSeenOn[square]?.id === id ? lastSeenOn[square]! : (findMoved(id) ?? enter(id, square));
      lastSeenOn[square] = figure;
      figure.seenAt = rules.tick();
      if (figure.square === square) continue;
      figure.fromX = figure.x;
      figure.fromY = figure.y;
      figure.movedAt = clock.now;
      moveTo(figure, square);
    }
    eaten = undefined;
    figures.keepIf(stays);
  }

  function findMoved(id: number): Figure | undefined {
    for (let index = 0; id <= newestId && index < figures.count; index++) {
      if (figures.items[index]!.id === id) return figures.items[index];
    }
  }

  function enter(id: number, square: number): Figure {
    const figure = figures.take();
    figure.id = id;
    figure.look = looks[rules.contentAt(square) - 1]!;
    figure.start = clock.now;
    figure.movedAt = LONG_AGO;
    figure.husk = undefined;
    moveTo(figure, square);
    return figure;
  }

  function moveTo(figure: Figure, square: number): void {
    figure.square = square;
    figure.x = square % columns;
    figure.y = (square - figure.x) / columns;
  }

  function stays(figure: Figure): boolean {
    newestId = Math.max(newestId, figure.id);
    if (figure.seenAt === rules.tick()) return true;
    figure.start = clock.now;
    if (figure.square === rules.segmentSquare(0)) eaten = figure;
    else particles.burst(SPECKS[figure.look.burst], CRUMBS, figure);
    return false;
  }

  /** Lights the fuses of the segments that were just cut off. They are still in the trail, past the tail. */
  function sever({ place, skin, length: lengthBefore }: Character): void {
    const length = rules.length(place);
    const gap = Math.min(0.05, CHAIN_SECONDS / (lengthBefore - length));
    for (let index = length; index < lengthBefore; index++) {
      const square = rules.segmentSquare(index, place);
      if (rules.contentAt(square) <= 0) continue;
      const figure = lastSeenOn[square]!;
      figure.husk = skin.plates[index & 1]![0]!;
      figure.huskDirection = rules.segmentDirection(index, place);
      figure.start += FUSE_SECONDS + (index - length) * gap;
      particles.burst(SPECKS.smoke, SMOKE, figure);
    }
  }

  function drawFigure(brush: Brush, figure: Figure, now: number, calm: boolean): void {
    const { look, x, y, square, husk } = figure;
    const age = now - figure.start;
    if (age < 0 && husk !== undefined) {
      const shudder = calm ? 0 : Math.sin(now * 70 + square) * 0.2;
      brush.draw(husk, x, y, angleOf(figure.huskDirection) + shudder, 1.15 + clamp(1 + age * 6) * 0.25, 1);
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
    const sunk = (1 - tall) * 0.4;
    const left = x + (figure.fromX - x) * lag + (brush.turned ? sunk : 0);
    const top = y + (figure.fromY - y) * lag + (brush.turned ? 0 : sunk);
    brush.draw(frame, left, top, 0, wide, tall, leaving ? 0.7 + Math.sin(now * 14) * 0.25 : 1);
  }

  return {
    follow,
    sever,
    /** Forgets the past, as after a jump in time. With `sprout`, the actors grow in. */
    reset(sprout: boolean): void {
      figures.count = newestId = 0;
      lastSeenOn.fill(undefined);
      follow();
      if (!sprout) for (const figure of figures.items) figure.start = LONG_AGO;
    },
    /** What the head landed on in the latest step. */
    eaten: () => eaten?.look,
    draw(brush: Brush, progress: number, calm: boolean): void {
      for (let index = 0; index < figures.count; index++) drawFigure(brush, figures.items[index]!, clock.now, calm);
      if (eaten && progress < 0.75) brush.draw(eaten.look.frames[0]!, eaten.x, eaten.y, 0, clamp(1.5 - progress * 2));
    },
  };
}
