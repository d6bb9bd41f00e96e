import { QUEST } from '../levels/quest.js';
import { createRecords } from './records.js';

export const MAX_STARS = 3;

export const isStarCount = (stars: unknown): stars is number =>
  Number.isInteger(stars) && (stars as number) >= 0 && (stars as number) <= MAX_STARS;

const levels = () => createRecords<{ stars: number }>('quest', ({ stars }) => isStarCount(stars));

/** The most stars won on each level of the quest, in order. A level that has not been cleared has none. */
export const readStars = (): number[] => QUEST.map((_, index) => levels().read(index + 1)?.stars ?? 0);

/** Keeps a level's stars if they are the most so far. It throws if the storage is blocked or full. */
export function storeStars(level: number, stars: number): void {
  if (stars > (levels().read(level)?.stars ?? 0)) levels().write(level, { stars });
}

/** A level is open once it, or the one before it, has been cleared. */
export const isOpen = (stars: number[], level: number) => level === 1 || !!stars[level - 2] || !!stars[level - 1];

/** The first level that has not been cleared, or the first of all once the quest is done. */
export const levelToPlay = (stars: number[]) => Math.max(0, stars.indexOf(0)) + 1;
