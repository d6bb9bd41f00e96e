import type { Temperament } from '../levels/level.js';

/** One board, played until the centipede is lost. */
export const ENDLESS_MODES = ['classic', 'strict', 'arcade'] as const;
/** In the order in which the rules and the codes number them. */
export const MODES = ['classic', 'strict', 'arcade', 'quest', 'duel'] as const;
/** Clockwise, in the order in which the rules number them. */
export const DIRECTIONS = ['up', 'right', 'down', 'left'] as const;
export const STATUSES = ['playing', 'lost', 'won'] as const;

export type Mode = (typeof MODES)[number];
export type Direction = (typeof DIRECTIONS)[number];

export const hasLevels = (mode: Mode): boolean => mode === 'quest' || mode === 'duel';

export interface Square {
  x: number;
  y: number;
}

export interface Segment extends Square {
  /** The direction in which it entered its square. */
  direction: Direction;
}

export interface Actor extends Square {
  /** `mushroom`, `bomb`, `poison`, `spider` or `charm`; in a level, also `wall` and `portal`. */
  kind: string;
}

export interface GameConfig {
  title: string;
  /** In pixels, a multiple of `tileSize`. */
  width: number;
  height: number;
  tileSize: number;
  /** Steps a second at the start. */
  speed: number;
  /** How much faster the game has become when the score reaches `speedUpScore`. */
  speedUpPercent: number;
  speedUpScore: number;
  initialMushrooms: number;
  /** Steps between new mushrooms; 0 for none. */
  mushroomInterval: number;
  mushroomsPerSegment: number;
}

/** A starting position. It takes the place of the lone head and the starting mushrooms. */
export interface Layout {
  direction: Direction;
  /** Head first. */
  segments: readonly Square[];
  actors?: readonly Actor[];
}

export interface SimulationOptions {
  /** `classic` by default. */
  mode?: Mode;
  /** A whole number from 0 to 4,294,967,295; random by default. */
  seed?: number;
  config?: Partial<GameConfig>;
  /** For `classic`, `strict` and `arcade`. */
  layout?: Layout;
  /** For `quest`: the number of the level to start from, 1 by default, or the code of a level from the editor. */
  level?: number | string;
  /** For `duel`: 2 by default. With 1, a rival takes the second side. */
  players?: 1 | 2;
}

export interface Rival {
  /** Head first. */
  segments: Segment[];
  /** `player` is the second person in a duel. */
  temperament: Temperament | 'player';
  count: number;
}

/** What a snapshot also has in `quest` and `duel`. */
export interface LevelState {
  /** From 1. In a duel it is the round. */
  level: number;
  /** How far the centipede has come towards the quota. */
  count: number;
  quota: number;
  /** The other centipedes that are on the board. */
  rivals: Rival[];
  /** In a quest. */
  lives?: number;
  /** In a duel: the rounds that each side has taken. */
  wins?: [number, number];
}

export interface Snapshot extends Partial<LevelState> {
  tick: number;
  score: number;
  status: (typeof STATUSES)[number];
  /** Head first. */
  segments: Segment[];
  /** Oldest first. */
  actors: Actor[];
}

export interface Simulation<State = Snapshot> {
  /** Queues a turn. In a duel, `player` says whose: 1, the default, or 2. */
  turn(direction: Direction, player?: number): void;
  /** Plays one step. It does nothing once the game is lost or won. */
  step(): void;
  snapshot(): State;
  /** The run so far, as a URL-safe code. */
  replay(): string;
}
