import { MAX_NAME_LENGTH, MAX_QUOTA, SIGNS, type Sign, SQUARES } from '../levels/level.js';
import { createRecords } from '../storage/records.js';
import type { Draft } from './draft.js';

export interface StoredDraft extends Draft {
  /** The code of the author's best clear. */
  clear?: string;
  /** The code of the shared level that it began as. */
  remixOf?: string;
}

const isBoard = (board: unknown) =>
  typeof board === 'string' && board.length === SQUARES && [...board].every((sign) => SIGNS.includes(sign as Sign));

const isDraft = ({ name, quota = 0, board }: Partial<StoredDraft>) =>
  typeof name === 'string' &&
  [...name].length <= MAX_NAME_LENGTH &&
  Number.isInteger(quota) &&
  quota >= 1 &&
  quota <= MAX_QUOTA &&
  isBoard(board);

/** Two are kept: `current`, and `replaced`, the one that a shared level last took the place of. */
export const storedDrafts = () => createRecords<StoredDraft>('draft', isDraft);
