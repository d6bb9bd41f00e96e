import type { Run } from '../simulation/run.js';
import { type Skin, STRIDE_FRAMES } from './art/centipede.js';
import { ART_TILE, type Art } from './art/pen.js';
import { clamp } from './easing.js';
import type { Brush } from './stage-types.js';
import { type Pose, poseOfHead, poseOnTrail } from './trail.js';

/** How far a sprite reaches from its middle, in tiles. Nearer than this to an edge, it shows on the far side too. */
const REACH = 0.6;
const HEAD_REACH = 1.2;
/** Plates a second at which a swallowed mushroom travels down the body. */
const GULP_SPEED = 26;
const BLINK_SECONDS = 3.7;

export interface Mood {
  /** Seconds, for fidgeting. It stands still under reduced motion. */
  time: number;
  sinceMeal: number;
  /** Where the eyes look, in radians on the board. */
  gaze: number;
  /** From 0, jaws shut, to 1. */
  appetite: number;
}

/** Gives a function that draws one of a run's centipedes, `progress` of the way through its latest step. */
export function createCentipedeView(run: Run, skin: Skin, opacity: number, place = 0) {
  const { rules, kinds, columns, rows } = run;
  const wraps = run.setup.mode !== 'strict';
  const pose: Pose = { x: 0, y: 0, angle: 0 };
  let brush: Brush;
  let size = 1;
  let reach = REACH;

  const twinOffset = (at: number, span: number) =>
    !wraps ? 0 : at < reach - 0.5 ? span : at > span - 0.5 - reach ? -span : 0;

  /** Draws a part `forward` and `aside` of the pose, in art units. A negative `side` mirrors it. */
  function part(art: Art, forward = 0, aside = 0, turn = 0, side = 1): void {
    const cos = (Math.cos(pose.angle) * size) / ART_TILE;
    const sin = (Math.sin(pose.angle) * size) / ART_TILE;
    const x = pose.x + forward * cos - aside * side * sin;
    const y = pose.y + forward * sin + aside * side * cos;
    const angle = pose.angle + turn * side;
    const across = twinOffset(pose.x, columns);
    const down = twinOffset(pose.y, rows);
    brush.draw(art, x, y, angle, size, size * side, opacity);
    if (across) brush.draw(art, x + across, y, angle, size, size * side, opacity);
    if (down) brush.draw(art, x, y + down, angle, size, size * side, opacity);
  }

  function drawBody(progress: number, grew: boolean, { sinceMeal }: Mood): void {
    const last = rules.length(place) * 2 - 1;
    const stride = (rules.tick() + progress) * 0.45;
    reach = REACH;
    for (let plate = last; plate > 0; plate--) {
      const behind = plate / 2 + 1 - progress;
      // A new segment unfolds from the tail, which waits where it is.
      poseOnTrail(run, place, grew ? Math.min(behind, last / 2) : behind, pose);
      const taper = Math.min(1, 0.76 + (last - plate) * 0.06);
      size = taper + 0.24 * clamp(1 - Math.abs(plate - sinceMeal * GULP_SPEED) / 2.5);
      if (plate === last) part(skin.tail);
      const frame = Math.floor((stride - plate * 0.16) * STRIDE_FRAMES) & (STRIDE_FRAMES - 1);
      part(skin.plates[(plate >> 1) & 1]![frame]!);
    }
  }

  function drawHead(progress: number, { time, sinceMeal, gaze, appetite }: Mood): void {
    const dazed = rules.hasCrashed(place) === 1 && progress > 0.5;
    const blinking = time % BLINK_SECONDS > BLINK_SECONDS - 0.13;
    poseOfHead(run, place, progress, pose);
    reach = HEAD_REACH;
    size = 1.1 + 0.2 * clamp(1 - Math.abs(sinceMeal - 0.06) * 8);
    for (let side = -1; side <= 1; side += 2) {
      part(skin.antenna, 7, 7, dazed ? 1.3 : 0.18 + Math.sin(time * 6 + side) * 0.17, side);
      part(skin.jaw, 10.5, 5, appetite * 0.8 - 0.1, side);
    }
    part(skin.head);
    for (let side = -1; side <= 1; side += 2) {
      const look = gaze - pose.angle;
      part(blinking && !dazed ? skin.shutEye : skin.eye, 2, 6.4, 0, side);
      if (dazed) part(skin.crossedEye, 2, 6.4, 0, side);
      else if (!blinking) part(skin.pupil, 2 + Math.cos(look) * 2, 6.4 * side + Math.sin(look) * 2, -pose.angle);
    }
  }

  return (target: Brush, progress: number, grew: boolean, mood: Mood): void => {
    const met = rules.met(place);
    // A head that crashes into a wall, an edge or a body stays where it was.
    const blocked = rules.hasCrashed(place) === 1 && (met < 0 || kinds[met - 1]!.name === 'wall');
    brush = target;
    drawBody(blocked ? 1 : progress, grew, mood);
    drawHead(blocked ? 1 : progress, mood);
  };
}
