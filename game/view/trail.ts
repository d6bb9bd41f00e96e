import type { Run } from '../simulation/run.js';
import { easeOut } from './easing.js';

const RIGHTWARD = [0, 1, 0, -1];
const DOWNWARD = [-1, 0, 1, 0];

export interface Pose {
  x: number;
  y: number;
  angle: number;
}

export const angleOf = (direction: number) => ((direction - 1) * Math.PI) / 2;

/** Finds the point of the trail that lies `behind` squares back from the head's square. Corners are rounded. */
export function poseOnTrail({ rules, columns }: Run, place: number, behind: number, pose: Pose): void {
  const index = Math.max(0, Math.ceil(behind - 0.5));
  const done = index + 0.5 - behind;
  const left = 1 - done;
  const square = rules.segmentSquare(index, place);
  const entry = rules.segmentDirection(index, place);
  const exit = rules.segmentDirection(Math.max(0, index - 1), place);
  // A quadratic curve from the middle of one side of the square to the middle of another.
  pose.x = (square % columns) + (RIGHTWARD[exit]! * done * done - RIGHTWARD[entry]! * left * left) / 2;
  pose.y = Math.floor(square / columns) + (DOWNWARD[exit]! * done * done - DOWNWARD[entry]! * left * left) / 2;
  pose.angle = angleOf(entry) + turnBetween(entry, exit) * done;
}

/** The head goes straight from square to square, as its next turn is not known yet, and swings round as it sets off. */
export function poseOfHead({ rules, columns }: Run, place: number, progress: number, pose: Pose): void {
  const square = rules.segmentSquare(0, place);
  const direction = rules.segmentDirection(0, place);
  pose.x = (square % columns) - RIGHTWARD[direction]! * (1 - progress);
  pose.y = Math.floor(square / columns) - DOWNWARD[direction]! * (1 - progress);
  pose.angle =
    angleOf(direction) - turnBetween(rules.segmentDirection(1, place), direction) * (1 - easeOut(progress * 1.2));
}

const turnBetween = (from: number, to: number) => ((((to - from + 1) & 3) - 1) * Math.PI) / 2;
