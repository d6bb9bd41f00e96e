import type { Level } from '../levels/level.js';
import { DEFAULT_CONFIG } from '../simulation/config.js';
import { decodeReplay, encodeReplay, type Replay } from '../simulation/replay-code.js';

/** Everyone who plays a level gets the same mushrooms as its author. */
const SEED = 1;

/** A run that was played on this very level, whatever it was called then. */
function runOn(level: Level, code: string | undefined): Replay | undefined {
  try {
    const replay = decodeReplay(code!, 'level');
    const { board, quota, par } = replay.setup.level as Level;
    return board === level.board && quota === level.quota && par === level.par ? replay : undefined;
  } catch {
    return undefined;
  }
}

export const isClearOf = (level: Level, clear: string | undefined) => runOn(level, clear) !== undefined;

/** A level's code. It holds the author's clear too, unless the level has changed since. */
export function levelCode(level: Level, clear?: string): string {
  const unplayed: Replay = {
    setup: { mode: 'quest', seed: SEED, config: DEFAULT_CONFIG },
    steps: 0,
    moves: new Uint8Array(),
  };
  const replay = runOn(level, clear) ?? unplayed;
  return encodeReplay({ ...replay, setup: { ...replay.setup, level } });
}
