export const COLUMNS = 25;
export const ROWS = 15;
export const SQUARES = COLUMNS * ROWS;

export const MAX_QUOTA = 99;
export const MAX_PAR = 2000;
export const MAX_RIVALS = 4;
export const MAX_NAME_LENGTH = 30;

/** What can be drawn on a square, by its sign. The rules and level codes number them in this order. */
export const TILES = {
  '.': 'floor',
  '#': 'wall',
  '*': 'mushroom',
  X: 'bomb',
  '!': 'poison',
  S: 'spider',
  '+': 'charm',
  a: 'portal',
  b: 'portal',
  c: 'portal',
  '@': 'start',
  M: 'marcher',
  G: 'grazer',
  H: 'hunter',
  C: 'champion',
} as const;

export type Sign = keyof typeof TILES;
export const SIGNS = Object.keys(TILES) as Sign[];
/** Two squares with the same sign are a pair. */
export const PORTAL_SIGNS: readonly Sign[] = ['a', 'b', 'c'];
export const RIVAL_SIGNS: readonly Sign[] = ['M', 'G', 'H', 'C'];

export type Temperament = (typeof TILES)['M' | 'G' | 'H' | 'C'];

export interface Level {
  name: string;
  /** The count that clears it. */
  quota: number;
  /** The number of steps in which a good player clears it. */
  par: number;
  /** A sign for each square, row by row. White space means nothing. */
  board: string;
}

export const signsOf = ({ board }: Level) => [...board.replace(/\s/g, '')] as Sign[];

export const squaresWith = (signs: readonly Sign[], wanted: readonly Sign[]): number[] =>
  signs.flatMap((sign, square) => (wanted.includes(sign) ? square : []));
