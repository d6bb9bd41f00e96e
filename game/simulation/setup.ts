import { checkChoice, checkObject, checkWhole } from './checks.js';
import { resolveConfig } from './config.js';
import { DIRECTIONS, type GameConfig, type Layout, MODES, type Mode, type SimulationOptions } from './types.js';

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
}

export const boardOf = ({ width, height, tileSize }: GameConfig) => ({
  columns: width / tileSize,
  rows: height / tileSize,
});

export function resolveSetup(options: SimulationOptions, kindNames: string[]): Setup {
  checkObject('options', options, ['mode', 'seed', 'config', 'layout']);
  const { mode = 'classic', seed = Math.floor(Math.random() * MAX_SEED), layout } = options;
  checkChoice('mode', mode, MODES);
  checkWhole('The seed', seed, 0, MAX_SEED);
  const config = resolveConfig(options.config);
  return { mode, seed, config, position: layout === undefined ? undefined : toPosition(layout, config, kindNames) };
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
