export { type Game, mountGame } from '../../game/mount-game.js';
export type { GameOptions } from '../../game/options.js';
