import {
  COLUMNS,
  type Level,
  MAX_NAME_LENGTH,
  MAX_PAR,
  MAX_QUOTA,
  MAX_RIVALS,
  PORTAL_SIGNS,
  RIVAL_SIGNS,
  type Sign,
  SQUARES,
  signsOf,
  squaresWith,
} from '../levels/level.js';
import { checkWhole } from './checks.js';
import { FAR, type Rules } from './rules.js';

/** A level that is well formed, but that nobody could play or clear. */
export class ImpossibleLevelError extends RangeError {
  constructor(reason: string) {
    super(`This level cannot be played. ${reason}`);
  }
}

const placeOf = (square: number) => `column ${(square % COLUMNS) + 1}, row ${Math.floor(square / COLUMNS) + 1}`;

/** Refuses a level that the rules cannot put on the board. */
export function checkDrawing(level: Level): void {
  checkWhole('The quota', level.quota, 1, MAX_QUOTA);
  checkWhole('The par', level.par, 1, MAX_PAR);
  checkWhole('The length of the name', [...level.name].length, 0, MAX_NAME_LENGTH);
  const signs = signsOf(level);
  const starts = squaresWith(signs, ['@']).length;
  if (starts !== 1) throw new ImpossibleLevelError(`It needs one start, and has ${starts || 'none'}.`);
  const rivals = squaresWith(signs, RIVAL_SIGNS).length;
  if (rivals > MAX_RIVALS) throw new ImpossibleLevelError(`It has ${rivals} rivals, and the limit is ${MAX_RIVALS}.`);
  for (const sign of PORTAL_SIGNS) {
    const ends = squaresWith(signs, [sign]);
    if (ends.length === 0 || ends.length === 2) continue;
    throw new ImpossibleLevelError(`The portal at ${placeOf(ends[0]!)} needs one twin, and has ${ends.length - 1}.`);
  }
}

/** Refuses the level on the board if its quota is out of reach. */
export function checkWayToFood(rules: Rules, level: Level): void {
  const signs = signsOf(level);
  const start = signs.indexOf('@');
  const isInReach = (square: number) => rules.distance(square, start) < FAR;
  const isRoomy = (square: number) => isInReach(square) && rules.isPassable(square) === 1;
  const all = (wanted: readonly Sign[]) => squaresWith(signs, wanted);

  if (!Array.from({ length: SQUARES }, (_, square) => square).some(isRoomy)) {
    throw new ImpossibleLevelError(`The start at ${placeOf(start)} is shut in, with no room to turn round.`);
  }
  if (all(['*', ...RIVAL_SIGNS]).length === 0) {
    throw new ImpossibleLevelError('It has nothing to eat. Add a mushroom or a rival.');
  }
  const canOpenVault = all(['+']).some(isInReach) && all(['X']).length > 0;
  if (canOpenVault || all(['*']).some(isRoomy) || all(RIVAL_SIGNS).some(isInReach)) return;
  if (all(['*']).some(isInReach)) {
    throw new ImpossibleLevelError(
      'Every mushroom within reach is in a dead end, where a centipede cannot turn round.',
    );
  }
  throw new ImpossibleLevelError('No way leads from the start to a mushroom or a rival.');
}
