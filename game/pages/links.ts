import type { Mode } from '../simulation/types.js';

/** The addresses of the game's pages, with the site's base. */
export interface Links {
  title: string;
  daily: string;
  scores: string;
  editor: string;
  play(mode: Mode): string;
  /** The daily run of a date. */
  day(date: string): string;
  /** The quest, from one of its levels. */
  quest(level: number): string;
  /** A shared level, to play and to edit. */
  level(code: string): string;
  remix(code: string): string;
  /** These two give nothing for a code that is too long for an address. */
  replay(code: string): string | undefined;
  race(code: string): string | undefined;
}
