import type { Mode } from '../simulation/types.js';

/** The addresses of the game's pages, with the site's base. */
export interface Links {
  title: string;
  daily: string;
  scores: string;
  play(mode: Mode): string;
  /** These two give nothing for a code that is too long for an address. */
  replay(code: string): string | undefined;
  race(code: string): string | undefined;
}
