export const MODES = ['classic', 'strict', 'arcade'] as const;
/** Clockwise, in the order in which the rules number them. */
export const DIRECTIONS = ['up', 'right', 'down', 'left'] as const;
export const STATUSES = ['playing', 'lost', 'won'] as const;

export type Mode = (typeof MODES)[number];
export type Direction = (typeof DIRECTIONS)[number];

export interface Square {
  x: number;
  y: number;
}

export interface Segment extends Square {
  /** The direction in which it entered its square. */
  direction: Direction;
}

export interface Actor extends Square {
  /** `mushroom`, `bomb`, `poison`, `spider` or `charm`. */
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
  layout?: Layout;
}

export interface Snapshot {
  tick: number;
  score: number;
  status: (typeof STATUSES)[number];
  /** Head first. */
  segments: Segment[];
  /** Oldest first. */
  actors: Actor[];
}

export interface Simulation {
  /** Queues a turn. */
  turn(direction: Direction): void;
  /** Plays one step. It does nothing once the game is lost or won. */
  step(): void;
  snapshot(): Snapshot;
  /** The run so far, as a URL-safe code. */
  replay(): string;
}
