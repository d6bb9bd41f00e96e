// A level inside a code: its name, quota and par, a bit for each square's wall, and then a list of everything else.
import { type Level, MAX_NAME_LENGTH, SIGNS, type Sign, SQUARES, signsOf } from '../levels/level.js';
import type { NumberReader } from './numbers.js';

/** So many bits make a number that is one byte long. */
const WALLS_PER_NUMBER = 7;
/** A thing is one number: this times the squares skipped since the thing before, plus its tile. */
const TILE_RANGE = 16;
const LAST_CODE_POINT = 0x10ffff;

export function levelToNumbers(level: Level): number[] {
  const name = Array.from(level.name, (character) => character.codePointAt(0)!);
  const walls = new Array<number>(Math.ceil(SQUARES / WALLS_PER_NUMBER)).fill(0);
  const things: number[] = [];
  let previous = -1;
  for (const [square, sign] of signsOf(level).entries()) {
    if (sign === '#') walls[Math.floor(square / WALLS_PER_NUMBER)]! |= 1 << (square % WALLS_PER_NUMBER);
    if (sign === '#' || sign === '.') continue;
    things.push((square - previous - 1) * TILE_RANGE + SIGNS.indexOf(sign));
    previous = square;
  }
  return [name.length, ...name, level.quota, level.par, ...walls, things.length, ...things];
}

export function readLevel({ read }: NumberReader): Level {
  const list = (length: number, name: string, most?: number) => Array.from({ length }, () => read(name, most));
  const name = String.fromCodePoint(...list(read("The name's length", MAX_NAME_LENGTH), 'A letter', LAST_CODE_POINT));
  const [quota, par] = [read('The quota'), read('The par')];
  const walls = list(Math.ceil(SQUARES / WALLS_PER_NUMBER), 'A row of walls', 2 ** WALLS_PER_NUMBER - 1);
  const isWall = (square: number) => (walls[Math.floor(square / WALLS_PER_NUMBER)]! >> (square % WALLS_PER_NUMBER)) & 1;
  const signs = Array.from({ length: SQUARES }, (_, square): Sign => (isWall(square) ? '#' : '.'));

  let square = -1;
  for (const thing of list(read('The number of things', SQUARES), 'A thing')) {
    square += Math.floor(thing / TILE_RANGE) + 1;
    const sign = SIGNS[thing % TILE_RANGE];
    if (!sign) throw new Error(`Its level has an unknown tile, number ${thing % TILE_RANGE}.`);
    if (signs[square] !== '.') throw new Error('Its level has something on a wall or off the board.');
    signs[square] = sign;
  }
  return { name, quota, par, board: signs.join('') };
}
