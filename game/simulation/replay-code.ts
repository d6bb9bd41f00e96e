import { checkWhole, shown } from './checks.js';
import { DEFAULT_CONFIG, resolveConfig } from './config.js';
import { seal, unseal } from './envelope.js';
import { MAX_SEED, type Position, type Setup } from './setup.js';
import { type GameConfig, MODES } from './types.js';

const RULES_VERSION = 1;
export const MAX_STEPS = 1_000_000;
const MAX_CODE_LENGTH = 500_000;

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

export const damaged = (detail: string) => new Error(`This replay code is damaged. ${detail}`);

export function encodeReplay({ setup: { mode, seed, config, position }, steps, moves }: Replay): string {
  const changed = FIGURES.filter(([key]) => config[key] !== DEFAULT_CONFIG[key]);
  const numbers = [
    RULES_VERSION,
    MODES.indexOf(mode),
    seed,
    steps,
    changed.reduce((bits, figure) => bits | (1 << FIGURES.indexOf(figure)), 0),
    changed.map(([key, factor]) => Math.round(config[key] * factor)),
    position ? [position.squares.length, position.squares, position.direction, position.actors.length] : 0,
    position?.actors.map(({ kind, square }) => [kind, square]) ?? [],
  ].flat(2);

  const bytes: number[] = [];
  for (let number of numbers) {
    for (; number >= 128; number >>>= 7) bytes.push((number & 127) | 128);
    bytes.push(number);
  }
  return seal([...bytes, ...moves]);
}

export function decodeReplay(code: string): Replay {
  if (typeof code !== 'string') throw new TypeError(`A replay code must be a string, not ${shown(code)}.`);
  if (code.length > MAX_CODE_LENGTH) {
    throw new RangeError(
      `This replay code is too long: ${code.length} characters, and the limit is ${MAX_CODE_LENGTH}.`,
    );
  }
  const bytes = unseal(code.trim());
  if (!bytes) throw damaged('Its checksum does not match. Was all of it copied?');
  if (bytes[0]! > RULES_VERSION) {
    throw new Error(`This replay needs a newer version of the game (rules ${bytes[0]}; this is ${RULES_VERSION}).`);
  }
  try {
    return readReplay(bytes);
  } catch (cause) {
    throw damaged((cause as Error).message);
  }
}

function readReplay(bytes: Uint8Array): Replay {
  let offset = 0;

  function read(name: string, most = MAX_SEED, least = 0): number {
    let number = 0;
    for (let weight = 1; offset < bytes.length; weight *= 128) {
      const byte = bytes[offset++]!;
      number += (byte & 127) * weight;
      if (byte < 128) return checkWhole(name, number, least, most);
    }
    throw new Error('It ends too soon.');
  }

  const readPosition = (length: number): Position => ({
    squares: Array.from({ length }, () => read('A square')),
    direction: read('The direction', 3),
    actors: Array.from({ length: read('The number of actors', bytes.length) }, () => ({
      kind: read('A kind'),
      square: read('A square'),
    })),
  });

  read('The version', RULES_VERSION, 1);
  const mode = MODES[read('The mode', MODES.length - 1)]!;
  const seed = read('The seed');
  const steps = read('The number of steps', MAX_STEPS);
  const changed = read('The set of figures', 2 ** FIGURES.length - 1);
  const config: Partial<GameConfig> = {};
  for (const [bit, [key, factor]] of FIGURES.entries()) if (changed & (1 << bit)) config[key] = read(key) / factor;
  const length = read('The number of segments', bytes.length);
  const setup = { mode, seed, config: resolveConfig(config), position: length ? readPosition(length) : undefined };
  return { setup, steps, moves: bytes.subarray(offset) };
}
