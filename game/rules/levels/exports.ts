// The module's exports for the modes that have levels.
import { centipedes } from '../centipede';
import { game, Mode } from '../game';
import { duel } from './duel';
import { level, PARS_ALLOWED } from './level';
import { plans } from './plan';
import { quest } from './quest';
import { rivals } from './rivals';
import { terrain } from './terrain';

/** Call it for each level once its tiles have been written. */
export function addPlan(quota: i32, par: i32): void {
  plans.add(quota, par);
}

export function beginLevels(first: i32, players: i32): void {
  game.players = players;
  if (game.mode === Mode.Quest) quest.begin(first);
  else duel.begin();
}

export function levelNumber(): i32 {
  return level.number;
}

export function clock(): i32 {
  return level.clock;
}

export function timeAllowed(): i32 {
  return plans.par * PARS_ALLOWED;
}

export function phase(): i32 {
  return level.phase;
}

export function centipedeCount(): i32 {
  return level.centipedeCount;
}

export function count(place: i32): i32 {
  return centipedes[place].count;
}

export function bitOff(place: i32): i32 {
  return centipedes[place].bitOff;
}

export function temperament(place: i32): i32 {
  return rivals[place].temperament;
}

export function isHunting(place: i32): bool {
  return rivals[place].hunting;
}

export function isPassable(square: i32): bool {
  return terrain.isPassable(square);
}

export function distance(from: i32, to: i32): i32 {
  return terrain.distance(from, to);
}

export function lives(): i32 {
  return quest.lives;
}

export function combo(): i32 {
  return quest.combo;
}

export function stars(): i32 {
  return quest.stars;
}

export function bonus(): i32 {
  return quest.bonus;
}

export function wins(side: i32): i32 {
  return duel.wins[side];
}

export function roundWinner(): i32 {
  return duel.winner;
}
