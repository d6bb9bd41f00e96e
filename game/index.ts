export { type Game, mountGame } from './mount-game.js';
export type { GameOptions } from './options.js';
