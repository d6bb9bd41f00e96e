import { PLAYING, RUNNING } from '../simulation/rules.js';
import type { Run } from '../simulation/run.js';
import { hasLevels } from '../simulation/types.js';
import { createActorsView } from './actors.js';
import { GHOSTLY } from './art/centipede.js';
import { SPECKS } from './art/effects.js';
import { CELEBRATIONS, COMBO_FLASHES, celebrate, HAPPENINGS, type Happening } from './celebrations.js';
import { type Character, createCharacter, skinOf } from './character.js';
import { clamp, LONG_AGO } from './easing.js';
import { judgeStep } from './judge-step.js';
import { createParticles } from './particles.js';
import { createScenery } from './scenery.js';
import type { Brush } from './stage-types.js';

const GHOST_OPACITY = 0.38;
const QUAKE_SECONDS = 0.45;

/** The picture of a run: it is told of each step, and draws any moment between steps. */
export function createScene(run: Run, ghost?: Run) {
  const { rules, columns, rows } = run;
  const motion = matchMedia('(prefers-reduced-motion: reduce)');
  const particles = createParticles();
  /** Seconds. As fields they change in place, where a variable would get a newly allocated number. */
  const clock = { now: 0, quakeAt: LONG_AGO, quake: 0 };
  const origin = { x: 0, y: 0, start: 0 };
  const actors = createActorsView(run, particles, clock);
  const phantom = ghost && createCharacter(ghost, 0, GHOSTLY, GHOST_OPACITY);
  let characters: Character[] = [];
  let scenery = createScenery(run);
  let ghostTick = 0;
  let showsGhost = false;

  function show(happening: Happening, character: Character): void {
    const { place } = character;
    const celebration = CELEBRATIONS[happening];
    const square = happening === 'win' ? (rows >> 1) * columns + (columns >> 1) : rules.segmentSquare(0, place);
    origin.x = square % columns;
    origin.y = (square - origin.x) / columns;
    if (celebration.quake > 0) {
      clock.quakeAt = origin.start;
      clock.quake = celebration.quake;
    }
    if (celebration.isMeal) character.ateAt = origin.start;
    celebrate(particles, celebration, origin, SPECKS[actors.eaten()?.burst ?? 'green']);
    if (celebration.isMeal && place < (run.setup.players ?? 1)) {
      particles.flash(COMBO_FLASHES[run.setup.mode === 'quest' ? rules.combo() : 0]!, origin);
    }
  }

  /** Shows the run as it is now, with no past. `sprout` lets its actors grow in. */
  function reset(sprout: boolean): void {
    particles.clear();
    actors.reset(sprout && !motion.matches);
    scenery = createScenery(run);
    characters = Array.from({ length: rules.centipedeCount() }, (_, place) =>
      createCharacter(run, place, skinOf(run, place), 1),
    );
    clock.quakeAt = LONG_AGO;
    if (!ghost) return;
    phantom!.reset();
    ghostTick = ghost.rules.tick();
    showsGhost = hasLevels(run.setup.mode)
      ? ghost.rules.levelNumber() === rules.levelNumber() && ghost.rules.clock() === rules.clock()
      : ghostTick === rules.tick();
  }

  /** A ghost is seen for as long as it keeps moving on the same board. */
  function followGhost({ rules: its }: Run): void {
    const isUnderWay = its.phase() === RUNNING || its.status() !== PLAYING;
    showsGhost = its.tick() !== ghostTick && its.levelNumber() === rules.levelNumber() && isUnderWay;
    ghostTick = its.tick();
    phantom!.stepped();
  }

  return {
    reset,
    isCalm: () => motion.matches,
    isBusy: particles.isBusy,

    /** Takes in a step, and gives its main happening. Effects begin in `delay` seconds, when the heads get there. */
    stepped(delay: number): Happening | undefined {
      let main: Happening | undefined;
      origin.start = clock.now + delay;
      actors.follow();
      for (let place = 0; place < characters.length; place++) {
        const character = characters[place]!;
        const happening = judgeStep(run, character);
        if (rules.length(place) < character.length) actors.sever(character);
        if (happening) show(happening, character);
        if (happening && (!main || HAPPENINGS.indexOf(happening) > HAPPENINGS.indexOf(main))) main = happening;
        character.stepped();
      }
      if (ghost) followGhost(ghost);
      if (motion.matches) particles.clear();
      return main;
    },

    advance(seconds: number): void {
      clock.now += seconds;
      for (let place = 0; place < characters.length; place++) characters[place]!.advance(seconds);
    },

    draw(brush: Brush, progress: number): void {
      const { now, quakeAt, quake } = clock;
      const calm = motion.matches;
      const tremor = calm || now < quakeAt ? 0 : quake * clamp(1 - (now - quakeAt) / QUAKE_SECONDS) ** 2;
      brush.shake(Math.sin(now * 83) * tremor, Math.cos(now * 67) * tremor);
      scenery.drawGround(brush);
      if (showsGhost) phantom!.draw(brush, progress, now, true);
      actors.draw(brush, progress, calm);
      for (let place = characters.length - 1; place >= 0; place--) characters[place]!.draw(brush, progress, now, calm);
      scenery.drawPortals(brush, calm ? 0 : now);
      particles.draw(brush, now);
    },
  };
}
