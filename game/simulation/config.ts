import { COLUMNS, ROWS } from '../levels/level.js';
import { checkObject, checkWhole, shown } from './checks.js';
import type { GameConfig, Mode } from './types.js';

/** Replay codes leave out what equals these, so a change here needs a new version of the rules. */
export const DEFAULT_CONFIG: Readonly<GameConfig> = {
  title: 'Myriapod',
  width: 800,
  height: 480,
  tileSize: 32,
  speed: 8,
  speedUpPercent: 60,
  speedUpScore: 150,
  initialMushrooms: 8,
  mushroomInterval: 16,
  mushroomsPerSegment: 2,
};

export const SPEEDS = { gentle: 5.5, normal: 8, fast: 10.5 } as const;
export type SpeedName = keyof typeof SPEEDS;
export const SPEED_NAMES = Object.keys(SPEEDS) as SpeedName[];

const MAX_TILES_A_SIDE = 128;
const MAX_SPEED = 60;
const MAX_FIGURE = 1_000_000_000;
const WHOLE_FIGURES = [
  ['width', 1, 16_384],
  ['height', 1, 16_384],
  ['tileSize', 1, 512],
  ['speedUpPercent', 0, 300],
  ['speedUpScore', 1, MAX_FIGURE],
  ['initialMushrooms', 0, MAX_FIGURE],
  ['mushroomInterval', 0, MAX_FIGURE],
  ['mushroomsPerSegment', 1, MAX_FIGURE],
] as const;

export function resolveConfig(given: Partial<GameConfig> = {}): GameConfig {
  checkObject('config', given, Object.keys(DEFAULT_CONFIG));
  const changes = Object.entries(given).filter(([, value]) => value !== undefined);
  const config: GameConfig = { ...DEFAULT_CONFIG, ...Object.fromEntries(changes) };
  const { title, speed, tileSize } = config;

  if (typeof title !== 'string') throw new TypeError(`config.title must be a string, not ${shown(title)}.`);
  if (typeof speed !== 'number' || !(speed >= 1 && speed <= MAX_SPEED)) {
    throw new RangeError(`config.speed must be a number from 1 to ${MAX_SPEED}, not ${shown(speed)}.`);
  }
  for (const [key, least, most] of WHOLE_FIGURES) checkWhole(`config.${key}`, config[key], least, most);
  for (const side of ['width', 'height'] as const) {
    checkWhole(`config.${side} divided by config.tileSize`, config[side] / tileSize, 1, MAX_TILES_A_SIDE);
  }
  return config;
}

/** Levels have a board of one size, and bring their own food and pace. */
const ENDLESS_FIGURES = [
  'speedUpPercent',
  'speedUpScore',
  'initialMushrooms',
  'mushroomInterval',
  'mushroomsPerSegment',
] as const;

/** Why a config cannot be used with levels, if it cannot. */
export function clashWithLevels(config: GameConfig): string | undefined {
  const key = ENDLESS_FIGURES.find((name) => config[name] !== DEFAULT_CONFIG[name]);
  if (key) return `its levels decide what config.${key} would. Leave it out.`;
  const [columns, rows] = [config.width / config.tileSize, config.height / config.tileSize];
  if (columns === COLUMNS && rows === ROWS) return;
  return `its board is ${COLUMNS} by ${ROWS} tiles, not ${columns} by ${rows}.`;
}

export function checkConfigForLevels(mode: Mode, config: GameConfig): void {
  const clash = clashWithLevels(config);
  if (clash) throw new RangeError(`The config does not suit ${mode} mode: ${clash}`);
}

export function stepsPerSecond({ speed, speedUpPercent, speedUpScore }: GameConfig, score: number): number {
  return speed * (1 + (speedUpPercent / 100) * Math.min(1, score / speedUpScore));
}
