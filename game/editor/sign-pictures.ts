import { PORTAL_SIGNS, type Sign, type Temperament, TILES } from '../levels/level.js';
import { headParts, type Placed } from '../ui/picture.js';
import { ACTOR_LOOKS } from '../view/art/actors.js';
import { LIVING } from '../view/art/centipede.js';
import { RIVAL_SKINS } from '../view/art/rivals.js';

/** What stands for a sign, around a point. */
export function drawingsOf(sign: Sign, x: number, y: number): Placed[] {
  const tile = TILES[sign];
  if (tile === 'floor') return [];
  if (tile === 'start') return headParts(LIVING, x, y);
  if (tile in RIVAL_SKINS) return headParts(RIVAL_SKINS[tile as Temperament], x, y);
  return [[ACTOR_LOOKS[tile]!.frames[Math.max(0, PORTAL_SIGNS.indexOf(sign))]!, x, y]];
}
