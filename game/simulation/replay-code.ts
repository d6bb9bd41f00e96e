import { QUEST } from '../levels/quest.js';
import { shown } from './checks.js';
import { checkConfigForLevels, DEFAULT_CONFIG, resolveConfig } from './config.js';
import { seal, unseal } from './envelope.js';
import { levelToNumbers, readLevel } from './level-numbers.js';
import { createNumberReader, type NumberReader, toBytes } from './numbers.js';
import type { Position, Setup } from './setup.js';
import { type GameConfig, hasLevels, MODES, type Mode } from './types.js';

const NEWEST_VERSION = 2;
export const MAX_STEPS = 1_000_000;
export const MAX_CODE_LENGTH = 500_000;
/** It has room for the longest clear of the most crowded level, and fits in an address. */
export const MAX_LEVEL_CODE_LENGTH = 12_000;
/** In place of the number of a quest's first level: the level itself follows. */
const OWN_LEVEL = 0;

/** The config's figures in the order of their bits, each with the factor that makes it a whole number. */
const FIGURES = [
  ['speed', 100],
  ['width', 1],
  ['height', 1],
  ['tileSize', 1],
  ['speedUpPercent', 1],
  ['speedUpScore', 1],
  ['initialMushrooms', 1],
  ['mushroomInterval', 1],
  ['mushroomsPerSegment', 1],
] as const;

export interface Replay {
  setup: Setup;
  steps: number;
  /** The moves, as the rules pack them. */
  moves: Uint8Array;
}

/** What an error calls a code. A level's code is a replay: of its author's clear, or of no steps. */
export type CodeName = 'replay' | 'level';

export const damaged = (name: CodeName, detail: string) => new Error(`This ${name} code is damaged. ${detail}`);

/** A code has the oldest version that knows its mode, so that every game which can play it does. */
const versionOf = (mode: Mode) => (hasLevels(mode) ? 2 : 1);

export function encodeReplay({ setup, steps, moves }: Replay): string {
  const { mode, seed, config } = setup;
  const changed = FIGURES.filter(([key]) => config[key] !== DEFAULT_CONFIG[key]);
  const header = toBytes([
    versionOf(mode),
    MODES.indexOf(mode),
    seed,
    steps,
    changed.reduce((bits, figure) => bits | (1 << FIGURES.indexOf(figure)), 0),
    ...changed.map(([key, factor]) => Math.round(config[key] * factor)),
    ...startToNumbers(setup),
  ]);
  return seal([...header, ...moves]);
}

function startToNumbers({ mode, position, level = 1, players = 1 }: Setup): number[] {
  if (mode === 'duel') return [players];
  if (mode === 'quest') return typeof level === 'number' ? [level] : [OWN_LEVEL, ...levelToNumbers(level)];
  if (!position) return [0];
  const { squares, direction, actors } = position;
  return [
    squares.length,
    ...squares,
    direction,
    actors.length,
    ...actors.flatMap(({ kind, square }) => [kind, square]),
  ];
}

export function decodeReplay(code: string, name: CodeName = 'replay'): Replay {
  if (typeof code !== 'string') throw new TypeError(`A ${name} code must be a string, not ${shown(code)}.`);
  const limit = name === 'level' ? MAX_LEVEL_CODE_LENGTH : MAX_CODE_LENGTH;
  if (code.length > limit) {
    throw new RangeError(`This ${name} code is too long: ${code.length} characters, and the limit is ${limit}.`);
  }
  const bytes = unseal(code.trim());
  if (!bytes) throw damaged(name, 'Its checksum does not match. Was all of it copied?');
  const [version, mode] = [bytes[0]!, MODES[bytes[1]!]];
  const known = mode ? versionOf(mode) : NEWEST_VERSION;
  if (version > known) {
    throw new Error(`This ${name} needs a newer version of the game (rules ${version}; this is ${known}).`);
  }
  let replay: Replay;
  try {
    replay = readReplay(createNumberReader(bytes));
  } catch (cause) {
    throw damaged(name, (cause as Error).message);
  }
  if (name === 'replay' || typeof replay.setup.level === 'object') return replay;
  throw new Error(`This is the code of a run in ${replay.setup.mode} mode, and holds no level.`);
}

function readReplay(reader: NumberReader): Replay {
  const { read } = reader;
  const version = read('The version', NEWEST_VERSION, 1);
  const mode = MODES[read('The mode', MODES.length - 1)]!;
  if (version !== versionOf(mode)) throw new Error(`The mode must be one of version ${version}, not ${mode}.`);
  const seed = read('The seed');
  const steps = read('The number of steps', MAX_STEPS);
  const changed = read('The set of figures', 2 ** FIGURES.length - 1);
  const figures: Partial<GameConfig> = {};
  for (const [bit, [key, factor]] of FIGURES.entries()) if (changed & (1 << bit)) figures[key] = read(key) / factor;
  const config = resolveConfig(figures);
  if (hasLevels(mode)) checkConfigForLevels(mode, config);
  return { setup: { mode, seed, config, ...readStart(mode, reader) }, steps, moves: reader.rest() };
}

function readStart(mode: Mode, reader: NumberReader): Pick<Setup, 'position' | 'level' | 'players'> {
  if (mode === 'duel') return { players: reader.read('The number of players', 2, 1) === 1 ? 1 : 2 };
  if (mode !== 'quest') return { position: readPosition(reader) };
  const first = reader.read('The level', QUEST.length);
  return { level: first === OWN_LEVEL ? readLevel(reader) : first };
}

function readPosition({ read, rest }: NumberReader): Position | undefined {
  const length = read('The number of segments', rest().length);
  if (length === 0) return;
  return {
    squares: Array.from({ length }, () => read('A square')),
    direction: read('The direction', 3),
    actors: Array.from({ length: read('The number of actors', rest().length) }, () => ({
      kind: read('A kind'),
      square: read('A square'),
    })),
  };
}
