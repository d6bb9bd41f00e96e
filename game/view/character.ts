import { temperamentOf } from '../simulation/course.js';
import type { Run } from '../simulation/run.js';
import { LIVING, type Skin } from './art/centipede.js';
import { RIVAL_SKINS, SECOND_PLAYER } from './art/rivals.js';
import { createCentipedeView, type Mood } from './centipede.js';
import { clamp, LONG_AGO } from './easing.js';
import type { Brush } from './stage-types.js';
import { angleOf } from './trail.js';

/** The eyes follow food from this many squares away, and the jaws open for it from two. */
const SIGHT = 4;

export function skinOf(run: Run, place: number): Skin {
  const temperament = temperamentOf(run, place);
  if (temperament) return RIVAL_SKINS[temperament];
  return place === 0 ? LIVING : SECOND_PLAYER;
}

export type Character = ReturnType<typeof createCharacter>;

/** One centipede of a scene: what it was like before the latest step, where it looks, and how hungry it seems. */
export function createCharacter(run: Run, place: number, skin: Skin, opacity: number) {
  const { rules, kinds, columns, rows } = run;
  const drawCentipede = createCentipedeView(run, skin, opacity, place);
  const mood: Mood = { time: 0, sinceMeal: 0, gaze: 0, appetite: 0 };
  /** What it has its eye on, from where its head is. */
  const food = { x: 0, y: 0, distance: 0 };
  const isRival = temperamentOf(run, place) !== undefined;
  const isEdible = kinds.map(({ name, harmful }) => !harmful && name !== 'portal');
  let grew = false;

  function lookAround(): void {
    const headX = rules.segmentSquare(0, place) % columns;
    const headY = (rules.segmentSquare(0, place) - headX) / columns;
    food.distance = SIGHT + 1;
    if (isRival && rules.isHunting(place)) {
      food.x = (rules.segmentSquare(0) % columns) - headX;
      food.y = Math.floor(rules.segmentSquare(0) / columns) - headY;
      food.distance = 0;
    }
    for (let y = Math.max(0, headY - SIGHT); y <= Math.min(rows - 1, headY + SIGHT); y++) {
      for (let x = Math.max(0, headX - SIGHT); x <= Math.min(columns - 1, headX + SIGHT); x++) {
        const content = rules.contentAt(y * columns + x);
        const distance = Math.abs(x - headX) + Math.abs(y - headY);
        if (content <= 0 || !isEdible[content - 1] || distance >= food.distance) continue;
        food.x = x - headX;
        food.y = y - headY;
        food.distance = distance;
      }
    }
  }

  const character = {
    place,
    skin,
    /** As of the last step that it was told of. */
    length: 0,
    score: 0,
    ateAt: LONG_AGO,

    stepped(): void {
      grew = character.length > 0 && rules.length(place) > character.length;
      character.length = rules.length(place);
      character.score = rules.score();
      lookAround();
    },

    reset(): void {
      character.stepped();
      grew = false;
    },

    advance(seconds: number): void {
      mood.appetite += ((food.distance <= 2 ? 1 : 0) - mood.appetite) * clamp(seconds * 18);
    },

    draw(brush: Brush, progress: number, now: number, calm: boolean): void {
      if (rules.length(place) === 0) return;
      mood.time = calm ? 0 : now + place;
      mood.sinceMeal = calm ? -LONG_AGO : now - character.ateAt;
      mood.gaze = food.distance <= SIGHT ? Math.atan2(food.y, food.x) : angleOf(rules.segmentDirection(0, place));
      drawCentipede(brush, progress, grew, mood);
    },
  };
  character.reset();
  return character;
}
