import { PLAYING, WON } from '../simulation/rules.js';
import type { Run } from '../simulation/run.js';
import { createActorsView } from './actors.js';
import { GHOSTLY, LIVING } from './art/centipede.js';
import { SPECKS } from './art/effects.js';
import { CELEBRATIONS, celebrate, type Happening } from './celebrations.js';
import { createCentipedeView, type Mood } from './centipede.js';
import { clamp, LONG_AGO } from './easing.js';
import { createParticles } from './particles.js';
import type { Brush } from './stage-types.js';
import { angleOf } from './trail.js';

const GHOST_OPACITY = 0.38;
const QUAKE_SECONDS = 0.45;
/** The eyes follow food from this many squares away, and the jaws open for it from two. */
const SIGHT = 4;

/** The picture of a run: it is told of each step, and draws any moment between steps. */
export function createScene(run: Run, ghost?: Run) {
  const { rules, kinds, columns, rows } = run;
  const motion = matchMedia('(prefers-reduced-motion: reduce)');
  const particles = createParticles();
  /** Seconds. As fields they change in place, where a variable would get a newly allocated number. */
  const clock = { now: 0, mealAt: LONG_AGO, quakeAt: LONG_AGO, quake: 0 };
  const origin = { x: 0, y: 0, start: 0 };
  const actors = createActorsView(run, particles, clock);
  const drawCentipede = createCentipedeView(run, LIVING, 1);
  const drawGhost = ghost && createCentipedeView(ghost, GHOSTLY, GHOST_OPACITY);
  const mood: Mood = { time: 0, sinceMeal: 0, gaze: 0, appetite: 0 };
  const ghostMood: Mood = { ...mood, sinceMeal: -LONG_AGO };
  const before = { length: 0, score: 0, ghostLength: 0 };
  const food = { x: 0, y: 0, distance: 0 };
  let [grew, ghostGrew] = [false, false];

  const headX = () => rules.segmentSquare(0) % columns;
  const headY = () => (rules.segmentSquare(0) - headX()) / columns;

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
    return rules.met() > 0 && !kinds[rules.met() - 1]!.harmful ? 'gift' : undefined;
  }

  function show(happening: Happening): void {
    const celebration = CELEBRATIONS[happening];
    origin.x = happening === 'win' ? columns >> 1 : headX();
    origin.y = happening === 'win' ? rows >> 1 : headY();
    if (happening === 'sever') actors.sever(before.length);
    if (celebration.quake > 0) {
      clock.quakeAt = origin.start;
      clock.quake = celebration.quake;
    } else clock.mealAt = origin.start;
    celebrate(particles, celebration, origin, SPECKS[actors.eaten()?.burst ?? 'green']);
  }

  /** Shows the run as it is now, with no past. `sprout` lets its actors grow in. */
  function reset(sprout: boolean): void {
    particles.clear();
    actors.reset(sprout && !motion.matches);
    remember();
    clock.mealAt = clock.quakeAt = LONG_AGO;
    grew = ghostGrew = false;
  }

  return {
    reset,
    isCalm: () => motion.matches,
    isBusy: particles.isBusy,

    /** Takes in a step. Its effects begin in `delay` seconds, when the gliding head gets there. */
    stepped(delay: number): Happening | undefined {
      const happening = judge();
      origin.start = clock.now + delay;
      actors.follow();
      if (happening) show(happening);
      if (motion.matches) particles.clear();
      remember();
      return happening;
    },

    advance(seconds: number): void {
      clock.now += seconds;
      mood.appetite += ((food.distance <= 2 ? 1 : 0) - mood.appetite) * clamp(seconds * 18);
    },

    draw(brush: Brush, progress: number): void {
      const { now, mealAt, quakeAt, quake } = clock;
      const calm = motion.matches;
      const tremor = calm || now < quakeAt ? 0 : quake * clamp(1 - (now - quakeAt) / QUAKE_SECONDS) ** 2;
      brush.shake(Math.sin(now * 83) * tremor, Math.cos(now * 67) * tremor);
      if (ghost?.rules.tick() === rules.tick()) {
        ghostMood.gaze = angleOf(ghost.rules.segmentDirection(0));
        drawGhost!(brush, progress, ghostGrew, ghostMood);
      }
      actors.draw(brush, progress, calm);
      mood.time = calm ? 0 : now;
      mood.sinceMeal = calm ? -LONG_AGO : now - mealAt;
      mood.gaze = food.distance <= SIGHT ? Math.atan2(food.y, food.x) : angleOf(rules.segmentDirection(0));
      drawCentipede(brush, progress, grew, mood);
      particles.draw(brush, now);
    },
  };
}
