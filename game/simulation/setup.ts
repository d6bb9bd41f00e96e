import type { Level } from '../levels/level.js';
import { QUEST } from '../levels/quest.js';
import { checkChoice, checkObject, checkWhole, shown } from './checks.js';
import { checkConfigForLevels, resolveConfig } from './config.js';
import {
  DIRECTIONS,
  ENDLESS_MODES,
  type GameConfig,
  hasLevels,
  type Layout,
  MODES,
  type Mode,
  type SimulationOptions,
} from './types.js';

export const MAX_SEED = 2 ** 32 - 1;

/** A layout in the rules' numbers. */
export interface Position {
  direction: number;
  /** Head first. */
  squares: number[];
  actors: { kind: number; square: number }[];
}

/** All that decides a game, apart from the turns. */
export interface Setup {
  mode: Mode;
  seed: number;
  config: GameConfig;
  position?: Position;
  /** In a quest: the number of its first level, or a level that is played alone. */
  level?: number | Level;
  /** In a duel. */
  players?: 1 | 2;
}

export const boardOf = ({ width, height, tileSize }: GameConfig) => ({
  columns: width / tileSize,
  rows: height / tileSize,
});

export const SIMULATION_KEYS = ['mode', 'seed', 'config', 'layout', 'level', 'players'];

export function checkMode(mode: unknown): Mode {
  if (MODES.includes(mode as Mode)) return mode as Mode;
  const endless = ENDLESS_MODES.join(', ');
  throw new RangeError(`Unknown mode ${shown(mode)}. Use one of: ${endless}. For levels, use quest or duel.`);
}

/** Checks a caller's options. `shared` is the set-up in the level code that `options.level` may hold. */
export function resolveSetup(options: SimulationOptions, kindNames: string[], shared?: Setup): Setup {
  checkObject('options', options, SIMULATION_KEYS);
  const { layout, level, players, seed = shared?.seed ?? Math.floor(Math.random() * MAX_SEED) } = options;
  const mode = checkMode(options.mode === undefined ? impliedMode(options) : options.mode);
  checkWhole('The seed', seed, 0, MAX_SEED);
  const config = resolveConfig(options.config);
  if (level !== undefined && mode !== 'quest') throw new RangeError(`options.level is for quest mode, not ${mode}.`);
  if (players !== undefined && mode !== 'duel') throw new RangeError(`options.players is for duel mode, not ${mode}.`);
  if (!hasLevels(mode)) {
    return { mode, seed, config, position: layout === undefined ? undefined : toPosition(layout, config, kindNames) };
  }

  if (layout !== undefined)
    throw new RangeError(`options.layout is not for ${mode} mode, whose levels have their own.`);
  checkConfigForLevels(mode, config);
  if (players !== undefined) checkWhole('options.players', players, 1, 2);
  if (mode === 'duel') return { mode, seed, config, players: players ?? 2 };
  return { mode, seed, config, level: shared?.level ?? checkWhole('options.level', level ?? 1, 1, QUEST.length) };
}

function impliedMode({ level, players }: SimulationOptions): Mode {
  if (level !== undefined) return 'quest';
  return players === undefined ? 'classic' : 'duel';
}

function toPosition(layout: Layout, config: GameConfig, kindNames: string[]): Position {
  checkObject('layout', layout, ['direction', 'segments', 'actors']);
  const { columns, rows } = boardOf(config);

  function toSquares(name: string, things: Layout['segments']): number[] {
    if (!Array.isArray(things) || things.length > columns * rows) {
      throw new TypeError(`${name} must be a list of at most ${columns * rows} squares.`);
    }
    return Array.from(things, (thing, index) => {
      const path = `${name}[${index}]`;
      checkObject(path, thing);
      return checkWhole(`${path}.x`, thing.x, 0, columns - 1) + checkWhole(`${path}.y`, thing.y, 0, rows - 1) * columns;
    });
  }

  const { actors = [] } = layout;
  return {
    direction: checkChoice('layout.direction', layout.direction, DIRECTIONS),
    squares: toSquares('layout.segments', layout.segments),
    actors: toSquares('layout.actors', actors).map((square, index) => ({
      kind: checkChoice(`layout.actors[${index}].kind`, actors[index]!.kind, kindNames) + 1,
      square,
    })),
  };
}
