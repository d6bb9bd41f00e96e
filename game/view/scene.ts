import { PLAYING, WON } from '../simulation/rules.js';
import type { Run } from '../simulation/run.js';
import { createActorsView } from './actors.js';
import { GHOSTLY, LIVING } from './art/centipede.js';
import { BLAST, PLUS_ONE, RING, SPECKS } from './art/effects.js';
import { createCentipedeView, type Mood } from './centipede.js';
import { clamp } from './easing.js';
import { createParticles } from './particles.js';
import type { Brush } from './stage-types.js';
import { angleOf } from './trail.js';

const GHOST_OPACITY = 0.38;
const QUAKE_SECONDS = 0.45;
const LONG_AGO = -1000;
/** The eyes follow food from this many squares away, and the jaws open for it from two. */
const SIGHT = 4;

/** What a step did, for the eye and the ear. */
export type Happening = 'eat' | 'grow' | 'sever' | 'gift' | 'lose' | 'win';

/** The picture of a run: it is told of each step, and draws any moment between steps. */
export function createScene(run: Run, ghost?: Run) {
  const { rules, kinds, columns, rows } = run;
  const motion = matchMedia('(prefers-reduced-motion: reduce)');
  const particles = createParticles();
  const actors = createActorsView(run, particles);
  const drawCentipede = createCentipedeView(run, LIVING, 1);
  const drawGhost = ghost && createCentipedeView(ghost, GHOSTLY, GHOST_OPACITY);
  const mood: Mood = { time: 0, sinceMeal: 0, gaze: 0, appetite: 0 };
  const ghostMood: Mood = { ...mood, sinceMeal: -LONG_AGO };
  const before = { length: 0, score: 0, ghostLength: 0 };
  const food = { x: 0, y: 0, distance: 0 };
  let [now, mealAt, quakeAt, quake] = [0, LONG_AGO, LONG_AGO, 0];
  let [grew, ghostGrew] = [false, false];

  const headX = () => rules.segmentSquare(0) % columns;
  const headY = () => Math.floor(rules.segmentSquare(0) / columns);

  function remember(): void {
    grew = rules.length() > before.length;
    ghostGrew = (ghost?.rules.length() ?? 0) > before.ghostLength;
    before.length = rules.length();
    before.score = rules.score();
    before.ghostLength = ghost?.rules.length() ?? 0;
    food.distance = SIGHT + 1;
    for (let y = Math.max(0, headY() - SIGHT); y <= Math.min(rows - 1, headY() + SIGHT); y++) {
      for (let x = Math.max(0, headX() - SIGHT); x <= Math.min(columns - 1, headX() + SIGHT); x++) {
        const content = rules.contentAt(y * columns + x);
        const distance = Math.abs(x - headX()) + Math.abs(y - headY());
        if (content <= 0 || kinds[content - 1]!.harmful || distance >= food.distance) continue;
        food.x = x - headX();
        food.y = y - headY();
        food.distance = distance;
      }
    }
  }

  function judge(): Happening | undefined {
    if (rules.status() !== PLAYING) return rules.status() === WON ? 'win' : 'lose';
    if (rules.length() < before.length) return 'sever';
    if (rules.score() > before.score) return rules.length() > before.length ? 'grow' : 'eat';
    return rules.met() > 0 ? 'gift' : undefined;
  }

  /** The segments that were cut off are still in the trail, just past the tail. */
  function severedSegments(): Map<number, number> {
    const angles = new Map<number, number>();
    for (let index = rules.length(); index < before.length; index++) {
      const square = rules.segmentSquare(index);
      if (rules.contentAt(square) > 0) angles.set(square, angleOf(rules.segmentDirection(index)));
    }
    return angles;
  }

  function celebrate(happening: Happening, start: number): void {
    const [x, y] = [headX(), headY()];
    const speck = SPECKS[actors.eaten()?.burst ?? 'green'];
    const ring = (to: number, seconds: number) => particles.add({ art: RING, x, y, start, seconds, from: 0.15, to });
    if (happening === 'lose') {
      [quakeAt, quake] = [start, 0.35];
      ring(4, 0.6);
      particles.burst(SPECKS.smoke, x, y, start, 16, 2.6, 1.7);
      particles.add({ art: BLAST, x, y, start, seconds: 0.55, spin: 0.5, from: 0.25, to: 1.15 });
      particles.burst(SPECKS.gold, x, y, start, 22, 5, 1.3);
      particles.burst(SPECKS.green, x, y, start, 9, 4);
    } else if (happening === 'win') {
      for (const [index, art] of Object.values(SPECKS).entries()) {
        particles.burst(art, columns / 2, rows / 2, start + index * 0.12, 30, columns / 2, 1.5);
      }
    } else if (happening === 'sever') {
      [quakeAt, quake] = [start, 0.12];
      ring(1.2, 0.35);
      particles.burst(speck, x, y, start, 12, 1.8);
    } else {
      mealAt = start;
      ring(happening === 'gift' ? 6 : 0.6, happening === 'gift' ? 0.8 : 0.3);
      particles.burst(speck, x, y, start, 9, 1.3);
      if (happening !== 'gift')
        particles.add({ art: PLUS_ONE, x, y, start, seconds: 0.7, down: -1.2, from: 0.6, to: 1.1 });
    }
  }

  /** Shows the run as it is now, with no past. `sprout` lets its actors grow in. */
  function reset(sprout: boolean): void {
    particles.clear();
    actors.reset(sprout && !motion.matches ? now : LONG_AGO);
    remember();
    [mealAt, quakeAt, grew, ghostGrew] = [LONG_AGO, LONG_AGO, false, false];
  }

  return {
    reset,
    isCalm: () => motion.matches,
    isBusy: particles.isBusy,

    /** Takes in a step. Its effects begin in `delay` seconds, when the gliding head gets there. */
    stepped(delay: number): Happening | undefined {
      const happening = judge();
      actors.follow(now, happening === 'sever' ? severedSegments() : undefined);
      if (happening) celebrate(happening, now + delay);
      if (motion.matches) particles.clear();
      remember();
      return happening;
    },

    advance(seconds: number): void {
      now += seconds;
      mood.appetite += ((food.distance <= 2 ? 1 : 0) - mood.appetite) * clamp(seconds * 18);
    },

    draw(brush: Brush, progress: number): void {
      const calm = motion.matches;
      const tremor = calm || now < quakeAt ? 0 : quake * clamp(1 - (now - quakeAt) / QUAKE_SECONDS) ** 2;
      brush.shake(Math.sin(now * 83) * tremor, Math.cos(now * 67) * tremor);
      if (ghost?.rules.tick() === rules.tick()) {
        ghostMood.gaze = angleOf(ghost.rules.segmentDirection(0));
        drawGhost!(brush, progress, ghostGrew, ghostMood);
      }
      actors.draw(brush, now, progress, calm);
      mood.time = calm ? 0 : now;
      mood.sinceMeal = calm ? -LONG_AGO : now - mealAt;
      mood.gaze = food.distance <= SIGHT ? Math.atan2(food.y, food.x) : angleOf(rules.segmentDirection(0));
      drawCentipede(brush, progress, grew, mood);
      particles.draw(brush, now);
    },
  };
}
