import { cast } from '../actor';
import { bomb } from '../actors/bomb';
import { charm } from '../actors/charm';
import { mushroom } from '../actors/mushroom';
import { poison } from '../actors/poison';
import { portal, wall } from '../actors/scenery';
import { spider } from '../actors/spider';
import { board } from '../board';
import { centipedes, MAX_CENTIPEDES, player } from '../centipede';
import { forgetTurns } from '../turns';
import { food } from './food';
import { level, Phase } from './level';
import { COLUMNS, isPortal, plans, ROWS, SQUARES, Tile } from './plan';
import { rivals } from './rivals';
import { terrain, twinOf } from './terrain';

export const STARTING_LENGTH = 3;
/** Only an actor with a lifetime moves, so a level's spider has one that no run outlasts. */
const FOR_GOOD = 1 << 30;

/** Starts a level on one of the plans. */
export function enterLevel(number: i32, plan: i32): void {
  level.number = number;
  level.clock = 0;
  plans.current = plan;
  for (let place = 0; place < MAX_CENTIPEDES; place++) centipedes[place].count = 0;
  board.reset(COLUMNS, ROWS);
  terrain.survey();
  setUpBoard();
}

/** Puts everything where it was drawn. The clock and the counts go on. */
export function setUpBoard(): void {
  board.reset(COLUMNS, ROWS);
  cast.reset();
  forgetTurns();
  for (let place = 0; place < MAX_CENTIPEDES; place++) centipedes[place].clear();
  level.phase = Phase.Running;
  level.centipedeCount = 1;
  for (let square = 0; square < SQUARES; square++) put(plans.tile(square), square);
  food.reset();
}

function put(tile: Tile, square: i32): void {
  if (tile === Tile.Wall) cast.add(wall, square);
  else if (tile === Tile.Mushroom) cast.add(mushroom, square);
  else if (tile === Tile.Bomb) cast.add(bomb, square);
  else if (tile === Tile.Poison) cast.addFor(0, poison, square);
  else if (tile === Tile.Charm) cast.addFor(0, charm, square);
  // A spider's course is drawn from the tick at which it goes, so each has its own.
  else if (tile === Tile.Spider) cast.addFor(FOR_GOOD + square, spider, square);
  else if (tile === Tile.Start) player.emerge(square, terrain.clearestWay(square), STARTING_LENGTH);
  else if (tile > Tile.Start) rivals[level.centipedeCount++].emerge(tile, square);
  else if (isPortal(tile) && square < twinOf(square)) {
    cast.add(portal, square);
    cast.add(portal, twinOf(square));
  }
}
