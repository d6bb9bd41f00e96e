import type { Mode } from '../simulation/types.js';

/** The addresses of the game's pages, with the site's base. */
export interface Links {
  title: string;
  daily: string;
  scores: string;
  play(mode: Mode): string;
  replay(code: string): string;
  race(code: string): string;
}
